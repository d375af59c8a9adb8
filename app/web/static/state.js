// What the server last said, and what the user is looking at. Any change redraws the page.

export const app = {
  project: null, // as /api/state gives it
  work: [],
  offline: false,
  view: "plan",
  tab: "consultation",
  selected: null,
  layer: "utilisation",
  dialog: null, // a function that draws it
  problem: null, // the faults of the last request
};

let draw = () => {};
let drawing = false;

export function onChange(render) {
  draw = render;
}

export function update(changes = {}) {
  Object.assign(app, changes);
  if (drawing) return void queueMicrotask(update);
  drawing = true;
  try {
    draw();
  } finally {
    drawing = false;
  }
}

/** The design of the project as it now is, or null. An earlier design is never kept on screen. */
export const results = () => (app.offline || app.project.outside ? null : app.project.results);

export const elementNamed = (name) => app.project.elements.find((each) => each.name === name);

export const choose = (name) =>
  update({ selected: name, ...(name && { view: "plan", tab: "element" }) });
