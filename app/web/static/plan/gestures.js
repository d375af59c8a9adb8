// The pointer on the plan: selecting, moving, reshaping, panning and zooming.

import { edit } from "../api.js";
import { app, choose, elementNamed } from "../state.js";
import { camera, pan, pointerAt, redraw, toPlan, zoom } from "./camera.js";
import { editSpan } from "./dimensions.js";
import { exact, placing, points, shifted } from "./geometry.js";
import { click, lineNear, sketch, snapped, toStep } from "./tools.js";

const SLIP = 4; // px that a click may move
let press = null;

export function nudge(name, by) {
  return edit(() => {
    const element = elementNamed(name);
    return { state: element ? placing(element, shifted(points(element), by)) : {} };
  });
}

/** By whole steps, or so that one of its corners lands on an existing line. */
function carried(element, by) {
  const all = points(element);
  return shifted(
    all,
    by.map((length, axis) => {
      const landings = all
        .map((point) => lineNear(point[axis] + length, axis, element.name) - point[axis])
        .filter(Number.isFinite);
      return Math.abs(length) * camera.scale < 2 * SLIP ? 0 : exact(landings[0] ?? toStep(length));
    }),
  );
}

/** A handle is an end of a line, which slides along it, or a side, which moves across itself. */
function reshaped(element, handle, to) {
  const all = points(element).map((point) => [...point]);
  const [a, b] = [all[handle], all[(handle + 1) % all.length]];
  const upright = a[0] === b[0];
  const axis = Number(all.length === 2 ? upright : !upright);
  for (const point of all.length === 2 ? [a] : [a, b]) point[axis] = to[axis];
  return all;
}

/** A second click on a beam reaches the wall that stands on it. */
function wallUnder({ clientX, clientY }, name) {
  if (name !== app.selected || elementNamed(name)?.kind !== "beam") return null;
  return document
    .elementsFromPoint(clientX, clientY)
    .map((node) => node.closest(".wall"))
    .find(Boolean)?.dataset.element;
}

export const gestures = {
  onpointerdown(event) {
    if (event.button === 2) return;
    const { element, handle, span } =
      event.target.closest("[data-element], [data-span]")?.dataset ?? {};
    const at = pointerAt(event);
    const own = event.button === 0 && sketch.tool === "select";
    press = {
      at,
      last: at,
      element,
      handle,
      span,
      button: event.button,
      holds: own && element && element === app.selected,
    };
    event.currentTarget.setPointerCapture(event.pointerId);
    event.currentTarget.focus();
    event.preventDefault();
  },

  onpointermove(event) {
    const at = pointerAt(event);
    if (press) press.dragged ||= Math.hypot(at[0] - press.at[0], at[1] - press.at[1]) > SLIP;
    const element = press?.dragged && press.holds && elementNamed(press.element);
    if (sketch.tool !== "select" && !press?.button) {
      if (press?.dragged && !sketch.start && !["column", "point"].includes(sketch.tool))
        sketch.start = snapped(toPlan(press.at));
      sketch.cursor = snapped(toPlan(at));
      redraw();
    } else if (element) {
      const by = toPlan(at).map((value, axis) => value - toPlan(press.at)[axis]);
      sketch.moved = {
        element,
        points: press.handle
          ? reshaped(element, Number(press.handle), snapped(toPlan(at), element.name))
          : carried(element, by),
      };
      redraw();
    } else if (press?.dragged) {
      pan(at[0] - press.last[0], at[1] - press.last[1]);
      press.last = at;
    }
  },

  async onpointerup(event) {
    const [ended, { moved }] = [press, sketch];
    press = null;
    if (!ended || ended.button) return;
    if (sketch.tool !== "select") {
      click(snapped(toPlan(pointerAt(event))));
    } else if (moved) {
      await edit({ state: placing(moved.element, moved.points) });
      sketch.moved = null;
      redraw();
    } else if (!ended.dragged) {
      sketch.span = null;
      if (ended.span) editSpan(JSON.parse(ended.span));
      else choose(wallUnder(event, ended.element) ?? ended.element ?? null);
    }
  },

  onpointercancel() {
    press = sketch.moved = null;
    redraw();
  },

  onwheel(event) {
    event.preventDefault();
    zoom(
      Math.exp(-Math.max(-120, Math.min(120, event.deltaY * (event.deltaMode ? 40 : 1))) / 600),
      pointerAt(event),
    );
  },
};
