import { h, s } from "./dom.js";

const STROKES = {
  select: "M6 3l13 9-6 1.2 3 6.3-2.4 1.1-3-6.3L6 18z",
  slab: "M4 5h16v14H4zM8 15l8-6",
  beam: "M2 7h20v5H2zM6 12l-3 6h6zM18 12l-3 6h6z",
  column: "M8 5h8v14H8zM8 10l5-5M8 15l8-8M9 19l7-7",
  wall: "M3 6h18v12H3zM3 12h18M9 6v6M15 12v6M16 6v6M8 12v6",
  opening: "M5 5h14v14H5zM5 5l14 14M19 5L5 19",
  point: "M12 3v13M7 11l5 5 5-5M4 20h16",
  undo: "M9 5L4 10l5 5M4 10h10a5 5 0 010 10h-3",
  redo: "M15 5l5 5-5 5M20 10H10a5 5 0 000 10h3",
  more: "M12 5v14M5 12h14",
  less: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  close: "M6 6l12 12M18 6L6 18",
  bin: "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v6M14 11v6",
  download: "M12 4v11M7 10l5 5 5-5M5 20h14",
  file: "M6 3h8l4 4v14H6zM14 3v4h4",
  help: "M12 21a9 9 0 100-18 9 9 0 000 18zM9.5 9.5a2.5 2.5 0 114 2c-1 .7-1.5 1.2-1.5 2.2M12 16.8v.2",
  pass: "M5 12.5l4.5 4.5L19 7.5",
  warning: "M12 4L2.5 20h19zM12 10v5M12 17.4v.2",
  back: "M14 6l-6 6 6 6",
};

export const icon = (name) =>
  s(
    "svg",
    { class: "icon", viewBox: "0 0 24 24", "aria-hidden": true },
    s("path", { d: STROKES[name] }),
  );

export const iconButton = (name, label, onclick, more) =>
  h(
    "button.plain.square",
    { type: "button", title: label, "aria-label": label, onclick, ...more },
    icon(name),
  );
