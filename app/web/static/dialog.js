// The one modal dialog.

import { h, patch } from "./dom.js";
import { iconButton } from "./icons.js";
import { app, update } from "./state.js";
import { t } from "./words.js";

const node = document.getElementById("dialog");

export const open = (dialog) => update({ dialog, problem: null });
export const close = () => update({ dialog: null });

/** `shown` is {kind, title, body, firm}. A firm one cannot be closed without an answer. */
export function drawDialog(shown) {
  if (!shown) {
    if (node.open) node.close();
    return patch(node, []);
  }
  node.className = shown.kind;
  node.oncancel = (event) => {
    event.preventDefault();
    if (!shown.firm) close();
  };
  node.onclose = () => !node.open && (shown.firm ? update() : app.dialog && close());
  patch(node, [
    h(
      "header",
      { "data-key": `head ${shown.kind}` },
      h("h2", { id: "dialog-title" }, shown.title),
      !shown.firm && iconButton("close", t("Fechar", "Close"), close),
    ),
    h(".body", { "data-key": `body ${shown.kind}` }, shown.body),
  ]);
  if (!node.open) node.showModal();
}
