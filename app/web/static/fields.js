// A stated value as a field that saves itself. An empty one leaves the value to the rules.

import { catalogue, edit } from "./api.js";
import { form, h, input, select } from "./dom.js";
import { iconButton } from "./icons.js";
import { capital, t } from "./words.js";

/** Once `save` is done the field shows the value in force, whether or not the typed one was taken. */
export function saving(value, save, properties) {
  async function commit({ currentTarget: field }) {
    const text = field.value;
    if (text === field.dataset.value || text === field.sent) return;
    field.sent = text;
    await save(text.trim());
    field.sent = null;
    if (field.value === text) field.value = field.dataset.value;
  }
  if (properties.options)
    return select(value, properties.options, { ...properties, options: null, onchange: commit });
  return input(value, {
    ...properties,
    onblur: commit,
    onkeydown(event) {
      if (event.key === "Enter") commit(event);
      if (event.key === "Escape") event.currentTarget.value = event.currentTarget.dataset.value;
    },
  });
}

export const row = (key, label, control, unit, after) =>
  h(
    ".field",
    { "data-key": key },
    h(
      "label",
      null,
      h("span.name", null, label),
      h("span.control", null, control, unit && h("span.unit", null, unit)),
    ),
    after ?? h("span"),
  );

/** `names` are the facts that it states, all with one value. `ruled` is what holds if it is empty. */
export function factField({ fact, names, value = "", ruled, label, detail, after }) {
  const about = catalogue().facts[fact];
  if (!about) return null;
  const save = (text) =>
    edit(
      text ? { state: Object.fromEntries(names.map((name) => [name, text])) } : { clear: names },
    );
  const auto = t("auto", "auto") + (ruled ? `: ${ruled}` : "");
  const unsure = t("não sei", "don't know");
  const options = about.choices.length > 0 && [
    ...(after ? [] : [["", auto]]),
    ...about.choices,
    ...(value === "unknown" ? [[value, unsure]] : []),
  ];
  const shown = value === "unknown" && !options ? unsure : value;
  const control = saving(shown, save, {
    options,
    name: names[0],
    placeholder: !options && auto.replace(` ${about.unit}`, (unit) => (about.unit ? "" : unit)),
    class: value ? "" : "ruled",
  });
  const clear =
    value !== "" &&
    iconButton("close", t("Deixar às regras", "Leave it to the rules"), () =>
      edit({ clear: names }),
    );
  return row(
    names[0],
    [capital(label ?? about.label), detail && h("small", null, detail)],
    control,
    !options && about.unit,
    after ?? (clear || null),
  );
}

/** States any other fact of these kinds. `prefix` is the element's name, if it is one element's. */
export function stateAnother(kinds, prefix = "") {
  const facts = Object.entries(catalogue().facts).filter(
    ([, fact]) => fact.open && kinds.includes(fact.kind),
  );
  const id = `facts-${kinds[0]}`;
  return h(
    "details.another",
    { "data-key": `another ${prefix}` },
    h("summary", null, t("Declarar outro valor", "State another value")),
    form(
      { class: "inline" },
      ({ name, value }) => edit({ state: { [prefix ? `${prefix}.${name}` : name]: value } }),
      input("", {
        name: "name",
        list: id,
        required: true,
        placeholder: t("procure pelo nome", "search by name"),
        "aria-label": t("Nome", "Name"),
      }),
      input("", {
        name: "value",
        required: true,
        size: 6,
        placeholder: t("valor", "value"),
        "aria-label": t("Valor", "Value"),
      }),
      h("button", null, t("Declarar", "State")),
    ),
    h(
      "datalist",
      { id },
      facts.map(([name, fact]) =>
        h(
          "option",
          { value: prefix ? name.slice(name.indexOf(".") + 1) : name },
          fact.label,
          fact.unit && ` (${fact.unit})`,
        ),
      ),
    ),
  );
}
