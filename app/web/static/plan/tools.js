// Drawing a new element, by pointing or by typing its sizes.

import { edit } from "../api.js";
import { form, h, input, select } from "../dom.js";
import { icon } from "../icons.js";
import { app, update } from "../state.js";
import { kindName, read, t, typed } from "../words.js";
import { camera } from "./camera.js";
import { corners, exact, extent, marks } from "./geometry.js";

export const TOOLS = {
  select: "S",
  slab: "L",
  beam: "V",
  column: "P",
  wall: "W",
  opening: "A",
  point: "F",
};
const SHAPES = {
  slab: "box",
  opening: "box",
  beam: "line",
  wall: "line",
  column: "dot",
  point: "dot",
};
const WAYS = { right: [1, 0], up: [0, 1], left: [-1, 0], down: [0, -1] };
const REACH = 9; // px within which a point snaps to an existing line

export const sketch = {
  tool: "select",
  step: 0.05,
  start: null,
  cursor: null,
  moved: null,
  span: null,
};

const focusCanvas = () => document.getElementById("canvas")?.focus();

export function focusField(name) {
  const field = document.querySelector(`.board input[name=${name}]`);
  field?.focus();
  field?.select();
}

export function pick(tool, byKey = false) {
  Object.assign(sketch, { tool, start: null, cursor: null, span: null });
  update(tool === "select" ? {} : { selected: null });
  if (byKey) focusField("x");
}

export function escape() {
  if (sketch.start || sketch.span || sketch.moved)
    Object.assign(sketch, { start: null, span: null, moved: null });
  else if (sketch.tool !== "select") sketch.tool = "select";
  else app.selected = null;
  update({ problem: null });
  focusCanvas();
}

/** The existing line near a coordinate, if there is one. */
export function lineNear(value, axis, but) {
  const near = marks(
    app.project.elements.filter(({ name }) => name !== but),
    axis,
  ).filter((at) => Math.abs(at - value) * camera.scale < REACH);
  return near.sort((a, b) => Math.abs(a - value) - Math.abs(b - value))[0];
}

export const toStep = (value) => exact(Math.round(value / sketch.step) * sketch.step);

export const snapped = (point, but) =>
  point.map((value, axis) => lineNear(value, axis, but) ?? toStep(value));

/** The points of the element that is being drawn. Beams and walls run along an axis. */
export function outlined(start = sketch.start, cursor = sketch.cursor) {
  if (!start || !cursor) return cursor && [cursor];
  if (SHAPES[sketch.tool] === "box") return corners(start, cursor);
  const alongX = Math.abs(cursor[0] - start[0]) >= Math.abs(cursor[1] - start[1]);
  return [start, alongX ? [cursor[0], start[1]] : [start[0], cursor[1]]];
}

async function add(all) {
  const [x, y] = extent(all);
  const values = { box: { x, y }, line: { from: all[0], to: all[1] }, dot: { at: all[0] } }[
    SHAPES[sketch.tool]
  ];
  const sizes = [x, y].filter(([low, high]) => high > low).length;
  if (sizes < { box: 2, line: 1, dot: 0 }[SHAPES[sketch.tool]]) return false;
  sketch.start = null;
  for (const field of document.querySelectorAll(".sizes input")) field.value = field.dataset.value;
  await edit({ add: [{ kind: sketch.tool, values }] });
  return true;
}

export function click(point) {
  sketch.cursor = point;
  if (SHAPES[sketch.tool] === "dot") return add([point]);
  if (sketch.start) {
    focusCanvas();
    return add(outlined());
  }
  sketch.start = point;
  update();
  return focusField("a");
}

async function addTyped(fields) {
  const [x, y, a, b] = ["x", "y", "a", "b"].map((name) => read(fields[name] ?? "0"));
  const size = fields.way ? WAYS[fields.way].map((way) => way * a) : [a, b];
  const all =
    SHAPES[sketch.tool] === "dot"
      ? [[x, y]]
      : outlined([x, y], [exact(x + size[0]), exact(y + size[1])]);
  if ([x, y, a, b].some(Number.isNaN) || !(await add(all))) {
    const problem = t(
      "Digite números em metros, como 4,5, e medidas diferentes de zero.",
      "Type numbers in metres, such as 4.5, and sizes other than zero.",
    );
    return update({ problem: [{ problem }] });
  }
  return focusField("x");
}

export const rail = () =>
  h(
    ".rail",
    {
      role: "toolbar",
      "aria-orientation": "vertical",
      "aria-label": t("Ferramentas", "Tools"),
      "data-key": "rail",
    },
    Object.entries(TOOLS).map(([tool, key]) => {
      const label =
        { select: t("Selecionar", "Select"), point: t("Carga", "Load") }[tool] ?? kindName(tool);
      return h(
        "button",
        {
          type: "button",
          "data-tool": tool,
          title: `${kindName(tool) ?? label} (${key})`,
          "aria-pressed": sketch.tool === tool,
          onclick: (event) => pick(tool, !event.detail),
        },
        icon(tool),
        label,
      );
    }),
  );

export const sizeField = (name, label, value) =>
  h("label.inline", null, label, input(value, { name, inputmode: "decimal" }));

export function sizesBar() {
  const shape = SHAPES[sketch.tool];
  if (!shape) return null;
  const all = outlined() ?? [[0, 0]];
  const far = all[shape === "box" ? 2 : 1] ?? all[0];
  const size = far.map((at, axis) => at - all[0][axis]);
  const way = size[1] ? (size[1] > 0 ? "up" : "down") : size[0] < 0 ? "left" : "right";
  const shown = (value) => (sketch.start ? typed(value) : "");
  return form(
    { class: "floating sizes", "data-key": `sizes ${sketch.tool}` },
    addTyped,
    h("strong", null, kindName(sketch.tool)),
    sizeField("x", "x", typed(all[0][0])),
    sizeField("y", "y", typed(all[0][1])),
    shape === "box" && [sizeField("a", "Δx", shown(size[0])), sizeField("b", "Δy", shown(size[1]))],
    shape === "line" && [
      sizeField("a", t("comprimento", "length"), shown(Math.abs(size[0] + size[1]))),
      select(
        way,
        [
          ["right", "→ +x"],
          ["up", "↑ +y"],
          ["left", "← −x"],
          ["down", "↓ −y"],
        ],
        { name: "way", "aria-label": t("Sentido", "Direction") },
      ),
    ],
    h("span.faint", null, "m"),
    h("button.primary.small", null, t("Criar", "Add")),
    h(
      "span.faint.hint",
      null,
      shape === "dot"
        ? t("ou clique na planta", "or click on the plan")
        : sketch.start
          ? t("ou clique no outro extremo", "or click the other end")
          : t("ou clique em dois pontos", "or click two points"),
    ),
  );
}
