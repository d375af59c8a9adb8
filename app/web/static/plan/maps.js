// Moments and deflections as bands of colour over the slabs.

import { resource } from "../api.js";
import { h, s } from "../dom.js";
import { app, results } from "../state.js";
import { capital, number, t } from "../words.js";
import { toScreen } from "./camera.js";

const SAGGING = ["#fbf3e6", "#fbdfb8", "#f7c083", "#ee9c58", "#dc7740", "#bf5433"];
const HOGGING = ["#eaf1f8", "#cbdff0", "#a3c6e4", "#78a8d3", "#5288bf", "#3868a3"];
const SINKING = ["#f2f8ec", "#d6ecd2", "#aedbc3", "#7fc5c0", "#55a8c0", "#3d85b3"];
const PIXELS = 280; // along a slab's longer side
const painted = new WeakMap();

const loaded = () => (results() && resource("maps")?.slabs ? resource("maps") : null);

export const isMap = () => ["mx", "my", "deflection"].includes(app.layer);

/** One scale for the whole floor. */
function scaleOf(maps, name) {
  const fields = Object.values(maps.slabs).map((slab) => slab.fields[name]);
  const [low, high] = [
    Math.min(0, ...fields.map((each) => each.low)),
    Math.max(0, ...fields.map((each) => each.high)),
  ];
  const [below, above] = [HOGGING, name === "deflection" ? SINKING : SAGGING];
  const colour = (value) =>
    (value < 0 ? below : above)[
      Math.min(5, Math.floor((6 * value) / ((value < 0 ? low : high) || 1)))
    ];
  return { low, high, below, above, colour };
}

/** For each pixel along an axis, the node before it and how far it is toward the next. */
function between(nodes, count) {
  return Array.from({ length: count }, (_, n) => {
    const at = nodes[0] + ((n + 0.5) / count) * (nodes.at(-1) - nodes[0]);
    const before = Math.min(
      nodes.findLastIndex((node) => node <= at),
      nodes.length - 2,
    );
    return [before, (at - nodes[before]) / (nodes[before + 1] - nodes[before])];
  });
}

function image(maps, slab, name) {
  const field = slab.fields[name];
  if (!painted.has(field)) {
    const { colour } = scaleOf(maps, name);
    const sizes = [slab.x, slab.y].map((nodes) => nodes.at(-1) - nodes[0]);
    const [width, height] = sizes.map((size) => Math.ceil((PIXELS * size) / Math.max(...sizes)));
    const canvas = h("canvas", { width, height });
    const pixels = new ImageData(width, height);
    const rows = between(slab.y, height).reverse();
    between(slab.x, width).forEach(([i, u], across) =>
      rows.forEach(([j, v], down) => {
        const [a, b, c, d] = [
          field.values[i][j],
          field.values[i + 1][j],
          field.values[i][j + 1],
          field.values[i + 1][j + 1],
        ];
        if (a === null || b === null || c === null || d === null) return;
        const rgb = parseInt(
          colour((a + (b - a) * u) * (1 - v) + (c + (d - c) * u) * v).slice(1),
          16,
        );
        pixels.data.set([rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255], 4 * (down * width + across));
      }),
    );
    canvas.getContext("2d").putImageData(pixels, 0, 0);
    painted.set(field, canvas.toDataURL());
  }
  return painted.get(field);
}

const slabIn = (maps, name) => maps && Object.hasOwn(maps.slabs, name) && maps.slabs[name];
const extremes = ({ low, high }) =>
  [number(high, 1), low <= -0.05 && number(low, 1)].filter(Boolean).join(" / ");

/** A slab's largest and least values in the layer that is shown. */
export function peaks(name) {
  const slab = slabIn(loaded(), name);
  return slab ? extremes(slab.fields[app.layer]) : "";
}

export function mapLayer() {
  const maps = isMap() && loaded();
  return (
    maps &&
    Object.values(maps.slabs).map((slab) => {
      const [[x, y], [right, bottom]] = [
        toScreen([slab.x[0], slab.y.at(-1)]),
        toScreen([slab.x.at(-1), slab.y[0]]),
      ];
      return s("image", {
        href: image(maps, slab, app.layer),
        x,
        y,
        width: right - x,
        height: bottom - y,
        preserveAspectRatio: "none",
      });
    })
  );
}

export function mapLegend() {
  const maps = loaded();
  if (!maps) return null;
  if (!Object.keys(maps.slabs).length)
    return t("Painéis pré-fabricados não têm mapas.", "Precast planks have no maps.");
  const { low, high, below, above } = scaleOf(maps, app.layer);
  const ramp = (colours) =>
    h(
      "span.ramp",
      null,
      colours.map((colour) => h("i", { style: `background: ${colour}` })),
    );
  return [
    h("strong", null, maps.titles[app.layer]),
    h(
      "span",
      null,
      low <= -0.05 && [number(low, 1), ramp(below.toReversed())],
      "0",
      ramp(above),
      number(high, 1),
    ),
    h("span.faint", null, maps.notes[app.layer]),
  ];
}

export function smallMaps({ name }) {
  const maps = loaded();
  const slab = slabIn(maps, name);
  return (
    slab && [
      h(
        ".thumbnails",
        { "data-key": "maps" },
        Object.entries(maps.titles).map(([field, title]) =>
          h(
            "figure",
            null,
            h("img", { src: image(maps, slab, field), alt: title }),
            h(
              "figcaption",
              null,
              h("strong", null, extremes(slab.fields[field])),
              field === "deflection" ? capital(title) : title,
            ),
          ),
        ),
      ),
      h("p.note", null, t("Momentos: ", "Moments: "), maps.notes.mx.toLowerCase()),
    ]
  );
}
