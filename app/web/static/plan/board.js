// The drawing board: the plan, with its tools, layers and legend around it.

import { h, patch, s, select } from "../dom.js";
import { iconButton } from "../icons.js";
import { withoutResults } from "../parts.js";
import { app, results, update } from "../state.js";
import { t } from "../words.js";
import { camera, fit, onMove, toScreen, zoom } from "./camera.js";
import { dimensions, spanBar } from "./dimensions.js";
import { gestures } from "./gestures.js";
import { isMap, mapLegend } from "./maps.js";
import { shapes } from "./shapes.js";
import { rail, sizesBar, sketch } from "./tools.js";

function paper() {
  const cell =
    camera.scale * ([1, 5, 25, 100, 500].find((metres) => metres * camera.scale >= 14) ?? 2500);
  const [x, y] = toScreen([0, 0]);
  return s(
    "g",
    { "data-key": "paper" },
    s(
      "defs",
      null,
      s(
        "pattern",
        { id: "grid", x, y, width: cell, height: cell, patternUnits: "userSpaceOnUse" },
        s("path", { d: `M${cell} 0H0V${cell}` }),
      ),
      s(
        "pattern",
        {
          id: "hatch",
          width: 7,
          height: 7,
          patternUnits: "userSpaceOnUse",
          patternTransform: "rotate(45)",
        },
        s("path", { d: "M1 0V7" }),
      ),
    ),
    s("rect", { width: "100%", height: "100%", fill: "url(#grid)" }),
    s("path", { class: "axes", d: `M${x} 0V${camera.height}M0 ${y}H${camera.width}` }),
  );
}

function layers() {
  const names = {
    utilisation: t("Utilização", "Utilisation"),
    plain: t("Formas", "Formwork"),
    mx: "md,x",
    my: "md,y",
    deflection: t("Flecha", "Deflection"),
  };
  return h(
    ".floating.layers.segments",
    { "data-key": "layers", role: "group", "aria-label": t("Camadas", "Layers") },
    Object.entries(names).map(([layer, name]) =>
      h(
        "button",
        {
          type: "button",
          "data-layer": layer,
          "aria-pressed": app.layer === layer,
          onclick: () => update({ layer }),
        },
        name,
      ),
    ),
  );
}

function legend() {
  const found = results();
  if (!found) return h(".key", { "data-key": "key" }, h("strong", null, withoutResults()));
  const sample = (kind, label, d) =>
    h("span", null, s("svg", { width: 22, height: 10, class: kind }, s("path", { d })), label);
  const bands = [...found.bands.map((limit) => `≤ ${limit}`), t("✗ não atende", "✗ fails")];
  return h(
    ".key",
    { "data-key": "key" },
    isMap()
      ? mapLegend()
      : [
          app.layer === "utilisation" &&
            h(
              "span.group",
              null,
              bands.map((label, n) => h("span", null, h(`i.swatch.band${n}`), label)),
            ),
          h(
            "span.group",
            null,
            sample("support", t("apoiada", "simple"), "M0 5H22"),
            sample("support", t("engastada", "fixed"), "M0 3H22M1 3l4 4M6 3l4 4M11 3l4 4M16 3l4 4"),
            sample("support free", t("livre", "free"), "M0 5H22"),
            app.selected
              ? [
                  sample("below", t("apoia a seleção", "carries the selection"), "M0 5H22"),
                  sample("above", t("apoia-se nela", "rests on it"), "M0 5H22"),
                ]
              : sample("masonry", t("parede", "wall"), "M0 5H22"),
          ),
        ],
  );
}

const viewing = () =>
  h(
    ".floating.viewing",
    { "data-key": "viewing" },
    h(
      "label.inline",
      null,
      t("Passo", "Step"),
      select(
        String(sketch.step),
        [1, 5, 10, 25, 50, 100].map((cm) => [String(cm / 100), `${cm} cm`]),
        {
          onchange(event) {
            sketch.step = Number(event.currentTarget.value);
          },
        },
      ),
    ),
    iconButton("less", t("Afastar (−)", "Zoom out (−)"), () => zoom(0.8)),
    iconButton("more", t("Aproximar (+)", "Zoom in (+)"), () => zoom(1.25)),
    iconButton("fit", t("Enquadrar (0)", "Fit (0)"), fit),
  );

const content = () => [
  sizesBar() || spanBar() || layers(),
  viewing(),
  s(
    "svg",
    {
      id: "canvas",
      "data-key": "canvas",
      "data-camera": [camera.scale, camera.x, camera.y].join(" "),
      style: `--reach: ${Math.max(15, 0.2 * camera.scale)}px`,
      class: `${sketch.tool === "select" ? "selecting" : "drawing"} ${results() && isMap() ? "mapped" : ""}`,
      tabindex: 0,
      role: "application",
      "aria-label": t(
        "Planta. N seleciona o elemento seguinte, e as setas o movem.",
        "Plan. N selects the next element, and the arrows move it.",
      ),
      ...gestures,
    },
    paper(),
    shapes(),
    s("g", { "data-key": "dimensions" }, dimensions()),
  ),
  legend(),
];

export const board = () => [rail(), h(".board", { "data-key": "board" }, content())];

onMove(() => {
  const node = document.querySelector(".board");
  if (node) patch(node, content());
});
