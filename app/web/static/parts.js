// Small pieces that several views share.

import { cancel, change } from "./api.js";
import { button, h } from "./dom.js";
import { icon } from "./icons.js";
import { app } from "./state.js";
import { t } from "./words.js";

export const section = (key, title, ...children) =>
  h("section", { "data-key": key }, h("h3", null, title), children);

export const fold = (key, title, count, open, ...children) =>
  h(
    "details.fold",
    { "data-key": key, id: key, open },
    h("summary", null, title, count != null && h("span.count", null, count)),
    children,
  );

export const note = (...text) => h("p.note", null, text);

export const faultList = (faults) =>
  faults?.length > 0 &&
  h(
    ".problem",
    { role: "alert", "data-key": "problem" },
    faults.map((each) =>
      h(
        "p",
        null,
        h("strong", null, each.about && `${each.about}: `, each.problem),
        " ",
        each.remedy,
        each.where && /:\d+$/.test(each.where) && h("span.faint", null, ` (${each.where})`),
      ),
    ),
  );

/** A ratio as a number and a bar, with a cross when it fails. */
export const meter = ({ ratio, shown, band, ok }) =>
  h(
    "span.meter",
    { class: ok ? "" : "bad" },
    h("span.track", null, h(`span.band${band}`, { style: `width: ${Math.min(ratio, 1) * 100}%` })),
    h("span.figure", null, shown, !ok && " ✗"),
  );

export function progress(job) {
  const [label, done, planned] = job.search ?? [];
  const searching =
    label &&
    t(
      `otimizando ${label.slice(0, 24)} (${done + 1} de ${planned})`,
      `optimising ${label.slice(0, 24)} (${done + 1} of ${planned})`,
    );
  return h(
    ".progress",
    { "data-key": `job ${job.kind}` },
    h("span.spinner"),
    h(
      "span",
      null,
      `${job.title}… `,
      h(
        "span.faint",
        null,
        [searching, job.seconds > 0 && `${job.seconds} s`].filter(Boolean).join(" · "),
      ),
    ),
    label && h("progress", { max: planned, value: done }),
    label &&
      job.kind === "design" &&
      button(
        ".small",
        () => cancel("design", true),
        t("Parar e ficar com o melhor", "Stop and keep the best"),
      ),
    button(".small", () => cancel(job.kind, false), t("Cancelar", "Cancel")),
  );
}

export const jobOf = (kind) => app.work.find((job) => job.kind === kind);

export const waiting = () =>
  jobOf("task")
    ? progress(jobOf("task"))
    : h(".progress", { "data-key": "waiting" }, h("span.spinner"), t("Aguarde…", "Wait…"));

/** Why there are no results to show. */
export function withoutResults() {
  if (app.offline) return t("Sem conexão com o Calculista", "No connection to Calculista");
  if (app.project.outside)
    return t("O arquivo mudou fora da página", "The file changed outside the page");
  return {
    empty: t("Ainda não há planta", "There is no plan yet"),
    working: t("Recalculando", "Recomputing"),
    fault: t("Sem resultados: há falhas a corrigir", "No results: there are faults to correct"),
    asking: t("Sem resultados: faltam respostas", "No results: answers are missing"),
    cancelled: t("Sem resultados: cálculo cancelado", "No results: the design was cancelled"),
  }[app.project.phase];
}

export const noResults = () =>
  h(
    ".placeholder",
    { "data-key": "no results" },
    app.project.phase === "working" && !app.offline ? h("span.spinner") : icon("warning"),
    withoutResults(),
    app.project.phase === "cancelled" &&
      button(".small", () => change("redesign"), t("Calcular", "Design")),
  );
