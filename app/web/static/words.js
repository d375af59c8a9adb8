// Every text is written in both languages where it is used, as in the rest of the program.

let lang = "pt";

export const language = () => lang;

export function speak(wanted) {
  lang = wanted;
  document.documentElement.lang = lang === "pt" ? "pt-BR" : "en";
}

export const t = (pt, en) => (lang === "pt" ? pt : en);

export const capital = (text) =>
  /^[a-zà-ú][a-zà-ú ]/.test(text) ? text[0].toUpperCase() + text.slice(1) : text;

export const number = (value, least = 0, most = least) =>
  value.toLocaleString(t("pt-BR", "en-GB"), {
    minimumFractionDigits: least,
    maximumFractionDigits: most,
    signDisplay: "negative",
    useGrouping: false,
  });

export const money = (value) =>
  `R$ ${value.toLocaleString(t("pt-BR", "en-GB"), { maximumFractionDigits: 0 })}`;

/** A number as one would type it. */
export const typed = (value) => String(Number(value.toFixed(6))).replace(".", t(",", "."));

/** A typed number, with a decimal comma or point, or NaN. */
export const read = (text) =>
  /^\s*[-+]?(\d+[.,]?\d*|[.,]\d+)\s*$/.test(text) ? Number(text.replace(",", ".")) : NaN;

export const kindName = (kind) =>
  ({
    slab: t("Laje", "Slab"),
    beam: t("Viga", "Beam"),
    column: t("Pilar", "Column"),
    wall: t("Parede", "Wall"),
    opening: t("Abertura", "Opening"),
    point: t("Carga pontual", "Point load"),
  })[kind];
