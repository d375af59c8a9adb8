// The keyboard.

import { change } from "./api.js";
import { open } from "./dialog.js";
import { h, table } from "./dom.js";
import { remove } from "./inspector.js";
import { fit, pan, zoom } from "./plan/camera.js";
import { nudge } from "./plan/gestures.js";
import { escape, pick, sketch, TOOLS } from "./plan/tools.js";
import { app, choose, elementNamed } from "./state.js";
import { kindName, t } from "./words.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

function next(way) {
  const { elements } = app.project;
  const at = elements.findIndex(({ name }) => name === app.selected);
  choose(elements.at((at < 0 ? Math.min(way, 0) : at + way) % elements.length)?.name);
}

/** What a key does on the plan. Those that change the project act only while the plan has the focus. */
function onPlan({ key, shiftKey, target }) {
  const selected = elementNamed(app.selected);
  const tool = Object.keys(TOOLS).find((name) => TOOLS[name] === key.toUpperCase());
  if (tool) return () => pick(tool, true);
  if (target.closest("#canvas")) {
    const [x, y] = ARROWS[key] ?? [];
    if (key in ARROWS)
      return () =>
        selected
          ? nudge(
              selected.name,
              [x, y].map((way) => way * sketch.step * (shiftKey ? 10 : 1)),
            )
          : pan(-60 * x, 60 * y);
    if (key === "Delete" && selected) return () => remove(selected.name);
  }
  return {
    "+": () => zoom(1.25),
    "=": () => zoom(1.25),
    "-": () => zoom(0.8),
    0: fit,
    n: () => next(1),
    N: () => next(-1),
  }[key];
}

export function onKey(event) {
  if (!app.project || document.querySelector("dialog[open]") || event.altKey) return;
  const { key, target, shiftKey } = event;
  const typing = target.matches("input[type=text], input[type=search]");
  let action;
  if (event.ctrlKey || event.metaKey) {
    const way = { z: shiftKey ? "redo" : "undo", y: "redo" }[key.toLowerCase()];
    action = way && !(typing && target.value !== target.dataset.value) && (() => change(way));
  } else if (key === "Escape") {
    action = (!typing || target.closest(".board")) && escape;
  } else if (!typing && !target.matches("select") && app.view === "plan") {
    action = onPlan(event);
  }
  if (action) {
    event.preventDefault();
    action();
  }
}

export const help = () =>
  open(() => ({
    kind: "narrow",
    title: t("Teclado e mouse", "Keyboard and mouse"),
    body: table(
      ".keys",
      null,
      [
        ...Object.entries(TOOLS).map(([name, key]) => [
          key,
          kindName(name) ?? t("Selecionar", "Select"),
        ]),
        [
          "Enter",
          t("Cria o elemento com as medidas digitadas", "Adds the element with the typed sizes"),
        ],
        [
          "Esc",
          t(
            "Desiste do traço, da ferramenta ou da seleção",
            "Gives up the stroke, the tool or the selection",
          ),
        ],
        ["N · Shift+N", t("Elemento seguinte e anterior", "Next and previous element")],
        [
          "← ↑ → ↓",
          t(
            "Move a seleção um passo, ou dez com Shift; sem seleção, a vista",
            "Moves the selection a step, or ten with Shift; with none, the view",
          ),
        ],
        ["Delete", t("Apaga a seleção", "Deletes the selection")],
        ["Ctrl+Z · Ctrl+Y", t("Desfaz e refaz", "Undo and redo")],
        [
          "+ · − · 0",
          t(
            "Aproxima, afasta e enquadra; a roda do mouse também aproxima",
            "Zooms in, out and to fit; the mouse wheel zooms too",
          ),
        ],
        [
          t("Arrastar", "Drag"),
          t(
            "Move o elemento selecionado ou suas alças; fora dele, a vista",
            "Moves the selected element or its handles; elsewhere, the view",
          ),
        ],
        [
          t("Segundo clique numa viga", "Second click on a beam"),
          t("Seleciona a parede que está sobre ela", "Selects the wall that stands on it"),
        ],
        [
          t("Clique numa cota", "Click a dimension"),
          t(
            "Muda o vão, levando junto tudo o que vem depois",
            "Changes the span, taking along all that lies beyond",
          ),
        ],
      ].map(([key, does]) => [h("kbd", null, key), does]),
    ),
  }));
