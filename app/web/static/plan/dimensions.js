// The chains of dimensions. Typing one moves all that lies beyond it.

import { edit } from "../api.js";
import { form, h, s } from "../dom.js";
import { app, update } from "../state.js";
import { number, read, t, typed } from "../words.js";
import { camera, toScreen } from "./camera.js";
import { exact, extent, marks, placing, points } from "./geometry.js";
import { escape, focusField, sizeField, sketch } from "./tools.js";

const AWAY = 40; // px from the plan

export function dimensions() {
  const frame = app.project.elements.filter(({ kind }) =>
    ["slab", "beam", "column"].includes(kind),
  );
  if (!frame.length) return null;
  const [x, y] = extent(frame.flatMap(points));
  const corner = toScreen([x[0], y[1]]);
  return [0, 1].map((axis) => {
    const all = marks(frame, axis);
    const level = Math.max(corner[1 - axis] - AWAY, axis ? 24 : 62);
    const pixel = (at) => toScreen([at, at])[axis];
    const at = (along, across) => (axis ? [across, along] : [along, across]);
    const ticks = all.map(
      (mark) =>
        `M${at(pixel(mark), level - 5)}L${at(pixel(mark), level + 8)}M${at(pixel(mark) - 3, level + 3)}L${at(pixel(mark) + 3, level - 3)}`,
    );
    return s(
      "g",
      { class: "chain" },
      s("path", {
        d: `M${at(pixel(all[0]), level)}L${at(pixel(all.at(-1)), level)}${ticks.join("")}`,
      }),
      all
        .slice(1)
        .map(
          (end, n) =>
            (end - all[n]) * camera.scale > 22 &&
            s(
              "g",
              {
                "data-span": JSON.stringify([axis, all[n], end]),
                class: String(sketch.span) === String([axis, all[n], end]) && "chosen",
                transform: `translate(${at(pixel((all[n] + end) / 2), level - 9)}) rotate(${-90 * axis})`,
              },
              s("title", null, t("Clique para digitar este vão", "Click to type this span")),
              s("rect", { x: -15, y: -8, width: 30, height: 16, rx: 3 }),
              s("text", null, number(end - all[n], 2, 3)),
            ),
        ),
    );
  });
}

export function editSpan(span) {
  sketch.span = span;
  update();
  focusField("span");
}

async function stretch({ span }) {
  const [axis, start, end] = sketch.span;
  const change = read(span) - (end - start);
  if (!(read(span) > 0))
    return update({
      problem: [
        {
          problem: t("Digite o vão em metros, como 4,5.", "Type the span in metres, such as 4.5."),
        },
      ],
    });
  const moved = (point) =>
    point.map((at, n) => (n === axis && at >= end ? exact(at + change) : at));
  const { state } = await edit(() => ({
    state: Object.assign(
      {},
      ...app.project.elements.map((each) => placing(each, points(each).map(moved))),
    ),
  }));
  return state && sketch.span && escape();
}

export const spanBar = () =>
  sketch.span &&
  form(
    { class: "floating sizes", "data-key": `span ${sketch.span}` },
    stretch,
    sizeField(
      "span",
      h("strong", null, t(`Vão em ${"xy"[sketch.span[0]]}`, `Span along ${"xy"[sketch.span[0]]}`)),
      typed(sketch.span[2] - sketch.span[1]),
    ),
    h("span.faint", null, "m"),
    h("button.primary.small", null, t("Mudar", "Change")),
    h(
      "span.faint.hint",
      null,
      t("tudo o que vem depois se desloca junto", "all that lies beyond moves with it"),
    ),
  );
