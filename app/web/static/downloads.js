// The project, the report, the drawings and the quantities, as files.

import { resource, task } from "./api.js";
import { open } from "./dialog.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
import { faultList, noResults, section, waiting } from "./parts.js";
import { app, results, update } from "./state.js";
import { t } from "./words.js";

let making = null;
let refused = null;

export async function download(name) {
  [making, refused] = [name, null];
  update();
  const { blob, faults, stale } = await task(`files/${name}`);
  const nothing = {
    problem: t(
      "Nada foi baixado: o pedido foi cancelado, ou o projeto mudou.",
      "Nothing was downloaded: the request was cancelled, or the project changed.",
    ),
  };
  [making, refused] = [null, stale ? [nothing] : faults];
  if (blob) {
    const stem = app.project.file.replace(/\.[^.]*$/, "");
    const link = h("a", {
      href: URL.createObjectURL(blob),
      download: name === "project.yaml" ? `${stem}.yaml` : `${stem}-${name}`,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }
  update();
}

const offer = (name, label) =>
  h(
    "button.file",
    {
      type: "button",
      "data-file": name,
      "aria-disabled": Boolean(making),
      onclick: () => making || download(name),
    },
    icon("download"),
    h("span", null, label),
    h("span.tag", null, name.split(".").pop().toUpperCase()),
  );

function issued({ files, drawings }) {
  const group = (key, title, labels) =>
    section(
      key,
      title,
      h(
        ".files",
        null,
        files.filter((name) => labels[name]).map((name) => offer(name, labels[name])),
      ),
    );
  return [
    group("report", t("Memória de cálculo", "Calculation report"), {
      "report.pdf": t("Para imprimir", "To print"),
      "report.html": t("Com as explicações", "With its explanations"),
      "summary.txt": t("Resumo", "Summary"),
    }),
    group("drawings", t("Desenhos", "Drawings"), {
      "drawings.pdf": t("Todas as pranchas", "Every sheet"),
      ...Object.fromEntries(
        Object.entries(drawings).map(([name, title]) => [`${name}.dxf`, title]),
      ),
    }),
    group("quantities", t("Quantidades e dados", "Quantities and data"), {
      "quantities.xlsx": t("Quantidades e lista de barras", "Quantities and bar schedule"),
      "result.json": t("Todos os resultados", "Every result"),
    }),
  ];
}

function dialog() {
  const found = results();
  const listed = found && resource("files");
  return {
    kind: "narrow downloads",
    title: t("Baixar", "Download"),
    body: [
      found &&
        !found.ok &&
        h(
          "p.problem",
          null,
          h("strong", null, found.verdict),
          t(" Os arquivos saem marcados assim.", " The files are marked so."),
        ),
      faultList(refused),
      section(
        "project",
        t("Projeto", "Project"),
        h(".files", null, offer("project.yaml", t("Planta e respostas", "Plan and answers"))),
      ),
      !found ? noResults() : !listed ? waiting() : faultList(listed.faults) || issued(listed),
      making && waiting(),
    ],
  };
}

export function downloads() {
  refused = null;
  open(dialog);
}
