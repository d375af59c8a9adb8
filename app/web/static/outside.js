// The choice to make when the project file was changed by another program.

import { change } from "./api.js";
import { button, h } from "./dom.js";
import { faultList, note } from "./parts.js";
import { app, update } from "./state.js";
import { t } from "./words.js";

let refused = null;

async function settle(keep) {
  refused = (await change("outside", { keep }, { quiet: true })).faults;
  update();
}

export function outside() {
  const { file, outside: changed } = app.project;
  if (!changed || app.offline) return (refused = null);
  return {
    kind: "narrow outside",
    firm: true,
    title: t("O arquivo mudou fora desta página", "The file changed outside this page"),
    body: [
      h(
        "p",
        null,
        t(
          `Outro programa alterou ou apagou ${file}. Nada será gravado até você escolher.`,
          `Another program changed or deleted ${file}. Nothing is saved until you choose.`,
        ),
      ),
      faultList(refused),
      h(
        ".actions",
        { "data-key": "actions" },
        button(".primary", () => settle(false), t("Carregar o arquivo", "Load the file")),
        button(
          "",
          () => settle(true),
          t("Manter a página e sobrescrever o arquivo", "Keep the page and overwrite the file"),
        ),
      ),
      note(
        t(
          "Desfazer traz de volta a outra versão, se ela for um projeto válido.",
          "Undo brings the other version back, if it is a valid project.",
        ),
      ),
    ],
  };
}
