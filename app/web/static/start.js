// Starting from a grid of bays, an example, a project file or a drawing.

import { change } from "./api.js";
import { close, open } from "./dialog.js";
import { button, filePicker, form, h, input, list, select } from "./dom.js";
import { download } from "./downloads.js";
import { faultList, fold, jobOf, note, progress } from "./parts.js";
import { fitSoon } from "./plan/camera.js";
import { app, update } from "./state.js";
import { t } from "./words.js";

let refused = null;

export function start() {
  refused = null;
  open(dialog);
}

async function begin(source, body, query) {
  const { faults, imported } = await change(`start/${source}`, body, { query, quiet: true });
  refused = faults;
  if (faults) return update();
  fitSoon();
  update({
    selected: null,
    view: "plan",
    tab: "consultation",
    dialog: imported ? () => report(imported) : null,
  });
}

function report({ notes, skipped, faults, units }) {
  const lists = [
    [t("Falhas", "Faults"), faults],
    [t("Ficou de fora", "Skipped"), skipped],
    [t("Notas", "Notes"), notes],
  ];
  return {
    kind: "narrow",
    title: t("Desenho importado", "Drawing imported"),
    body: [
      h(
        "p",
        null,
        t(
          `Lido em ${units}. Compare a planta com o desenho e acrescente as cargas que faltam, como paredes e escadas.`,
          `Read in ${units}. Compare the plan with the drawing, and add the loads that it lacks, such as walls and stairs.`,
        ),
      ),
      lists.map(
        ([title, items]) => items.length > 0 && fold(title, title, items.length, true, list(items)),
      ),
      h(".actions", null, button(".primary", close, t("Ver a planta", "See the plan"))),
    ],
  };
}

const labelled = (label, control) => h("label.stacked", null, h("span", null, label), control);

const grid = () =>
  form(
    { class: "card" },
    ({ x, y, beams }) => begin("grid", { x, y, beams: Boolean(beams) }),
    h("h3", null, t("Grade de vãos", "Grid of bays")),
    labelled(
      t("Vãos em x, da esquerda para a direita (m)", "Spans along x, from left to right (m)"),
      input(t("4  3,5  4", "4  3.5  4"), { name: "x", required: true, autofocus: true }),
    ),
    labelled(
      t("Vãos em y, de baixo para cima (m)", "Spans along y, from bottom to top (m)"),
      input(t("5  4,5", "5  4.5"), { name: "y", required: true }),
    ),
    h(
      "label.inline",
      null,
      h("input", { type: "checkbox", name: "beams", checked: true }),
      t("Com vigas e pilares", "With beams and columns"),
    ),
    h(".actions", null, h("button.primary", null, t("Criar a planta", "Create the plan"))),
  );

const drawing = () =>
  form(
    { class: "card" },
    () => {},
    h("h3", null, t("Planta de formas em DXF", "Formwork plan in DXF")),
    note(
      t(
        "Vigas, pilares e lajes são lidos do desenho.",
        "Beams, columns and slabs are read from the drawing.",
      ),
    ),
    h(
      "details.another",
      null,
      h("summary", null, t("Unidade e camadas", "Unit and layers")),
      labelled(
        t("Unidade", "Unit"),
        select(
          "",
          [
            ["", t("a do desenho", "the drawing's")],
            ["m", "m"],
            ["cm", "cm"],
            ["mm", "mm"],
          ],
          { name: "units" },
        ),
      ),
      labelled(
        t("Camadas de vigas, separadas por ;", "Layers of beams, parted by ;"),
        input("", { name: "beams" }),
      ),
      labelled(t("Camadas de pilares", "Layers of columns"), input("", { name: "columns" })),
    ),
    h(
      ".actions",
      null,
      filePicker(t("Importar DXF…", "Import a DXF…"), ".dxf", ({ name, data }, picker) =>
        begin("drawing", data, { name, ...Object.fromEntries(new FormData(picker.form)) }),
      ),
    ),
  );

function dialog() {
  const { file, blank, elements, examples } = app.project;
  return {
    kind: "start",
    title: t("Por onde começar?", "Where to start?"),
    body: [
      !blank &&
        h(
          "p.caution",
          { "data-key": "caution" },
          t(
            `Isto substitui o que há em ${file}. Desfazer o traz de volta enquanto o Calculista estiver aberto. `,
            `This replaces what is in ${file}. Undo brings it back for as long as Calculista runs. `,
          ),
          button(
            ".link",
            () => download("project.yaml"),
            t("Baixar uma cópia antes", "Download a copy first"),
          ),
        ),
      faultList(refused),
      jobOf("task") && progress(jobOf("task")),
      h(
        ".starts",
        { "data-key": "starts" },
        grid(),
        h(
          ".card",
          null,
          h("h3", null, t("Exemplos", "Examples")),
          note(
            t(
              "Pavimentos prontos, para conhecer o programa.",
              "Finished floors, to get to know the program.",
            ),
          ),
          Object.entries(examples).map(([name, title]) =>
            h(
              "button.example",
              { type: "button", "data-example": name, onclick: () => begin("example", { name }) },
              title,
            ),
          ),
        ),
        h(
          ".card",
          null,
          h("h3", null, t("Arquivo de projeto", "Project file")),
          note(
            t(
              `Seu conteúdo é copiado para ${file}; o original fica como está.`,
              `Its content is copied into ${file}, and the original is left alone.`,
            ),
          ),
          h(
            ".actions",
            null,
            filePicker(t("Abrir projeto…", "Open a project…"), ".yaml,.yml", ({ name, data }) =>
              begin("file", data, { name }),
            ),
          ),
        ),
        drawing(),
      ),
      !elements.length &&
        h(
          "p.centred",
          null,
          button(".link", close, t("Ou desenhe numa folha em branco", "Or draw on a blank sheet")),
        ),
    ],
  };
}
