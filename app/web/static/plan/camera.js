// Between metres on the plan and pixels on the screen.

import { app, update } from "../state.js";
import { extent, points } from "./geometry.js";

const MARGINS = { left: 100, right: 84, top: 106, bottom: 40 }; // room for the dimensions and the legend
export const camera = { scale: 50, x: 0, y: 0, width: 0, height: 0 };
let fitted = true; // it follows the window's size until the user moves it
let due = true;

export const toScreen = ([x, y]) => [camera.x + x * camera.scale, camera.y - y * camera.scale];
export const toPlan = ([x, y]) => [(x - camera.x) / camera.scale, (camera.y - y) / camera.scale];

export function pointerAt({ clientX, clientY }) {
  const { left, top } = document.getElementById("canvas").getBoundingClientRect();
  return [clientX - left, clientY - top];
}

export function fit() {
  const all = app.project.elements.flatMap(points);
  const [x, y] = all.length
    ? extent(all)
    : [
        [0, 12],
        [0, 8],
      ];
  const [width, height] = [
    camera.width - MARGINS.left - MARGINS.right,
    camera.height - MARGINS.top - MARGINS.bottom,
  ];
  camera.scale = Math.max(
    0.05,
    Math.min(width / (x[1] - x[0] || 1), height / (y[1] - y[0] || 1), 130),
  );
  camera.x = MARGINS.left + (width - (x[0] + x[1]) * camera.scale) / 2;
  camera.y = MARGINS.top + (height + (y[0] + y[1]) * camera.scale) / 2;
  [fitted, due] = [true, false];
  update();
}

export function fitSoon() {
  due = true;
}

let seen = "";

/** Whether an edit has just put part of a fitted plan out of sight. */
function outgrown() {
  const all = app.project.elements.flatMap(points);
  const before = seen;
  seen = String(all);
  const hidden = ([x, y]) => x < 0 || y < 0 || x > camera.width || y > camera.height;
  return fitted && seen !== before && all.map(toScreen).some(hidden);
}

export function measure() {
  const box = document.getElementById("canvas")?.getBoundingClientRect();
  if (box && outgrown()) due = true;
  if (!box || (!due && box.width === camera.width && box.height === camera.height)) return;
  Object.assign(camera, { width: box.width, height: box.height });
  if (due || fitted) fit();
  else update();
}

export function pan(x, y) {
  camera.x += x;
  camera.y += y;
  fitted = false;
  redraw();
}

export function zoom(factor, [x, y] = [camera.width / 2, camera.height / 2]) {
  const change = Math.min(Math.max(camera.scale * factor, 1), 1500) / camera.scale;
  camera.scale *= change;
  pan((camera.x - x) * (change - 1), (camera.y - y) * (change - 1));
}

let drawBoard = () => {};
let frame = null;

export function onMove(draw) {
  drawBoard = draw;
}

/** Redraw the plan alone, at most once a frame. */
export function redraw() {
  frame ??= requestAnimationFrame(() => {
    frame = null;
    drawBoard();
  });
}
