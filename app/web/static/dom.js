// Elements are built from text nodes only, so nothing a user wrote is ever read as markup.

function build(node, properties, children) {
  node.handlers = {};
  for (const [name, value] of Object.entries(properties ?? {})) {
    if (name.startsWith("on")) node[name] = node.handlers[name] = value;
    else if (name === "style") node.style.cssText = value;
    else if (name.startsWith("aria-") && typeof value === "boolean") node.setAttribute(name, value);
    else if (value !== false && value != null) node.setAttribute(name, value === true ? "" : value);
  }
  node.append(...children.flat(Infinity).filter((child) => child || child === 0));
  return node;
}

/** h("button.primary", {onclick}, "text") */
export function h(selector, properties, ...children) {
  const [tag, ...classes] = selector.split(".");
  const node = build(document.createElement(tag || "div"), properties, children);
  if (classes.length) node.classList.add(...classes);
  return node;
}

export const s = (tag, properties, ...children) =>
  build(document.createElementNS("http://www.w3.org/2000/svg", tag), properties, children);

const keyOf = (node) => node.dataset?.key;
const alike = (a, b) => a.nodeName === b.nodeName && keyOf(a) === keyOf(b);

/** Make a node's children like these, keeping focus, scroll, open details and typed text. */
export function patch(parent, children) {
  let at = parent.firstChild;
  for (const wanted of children.filter(Boolean)) {
    let found = at;
    while (found && keyOf(wanted) && !alike(found, wanted)) found = found.nextSibling;
    if (found && alike(found, wanted)) {
      while (at !== found) at = discard(at);
      at = found.nextSibling;
      morph(found, wanted);
    } else {
      parent.insertBefore(wanted, at);
    }
  }
  while (at) at = discard(at);
}

function discard(node) {
  const next = node.nextSibling;
  if (node.contains(document.activeElement)) document.activeElement.onblur = null;
  node.remove();
  return next;
}

function morph(node, wanted) {
  if (node.nodeType === Node.TEXT_NODE) {
    if (node.data !== wanted.data) node.data = wanted.data;
    return;
  }
  const changed = node.dataset.value !== wanted.dataset.value;
  const typing = node.type === "text" && node.value !== node.dataset.value;
  const marked =
    node === document.activeElement &&
    node.selectionStart === 0 &&
    node.selectionEnd === node.value.length;
  const value = wanted.value;
  for (const name of node.getAttributeNames()) {
    if (name !== "open" && !wanted.hasAttribute(name)) node.removeAttribute(name);
  }
  for (const { name, value: text } of wanted.attributes) {
    if (name === "style") node.style.cssText = wanted.style.cssText;
    else if (name !== "open" && node.getAttribute(name) !== text) node.setAttribute(name, text);
  }
  for (const name in { ...node.handlers, ...wanted.handlers })
    node[name] = wanted.handlers[name] ?? null;
  node.handlers = wanted.handlers;
  patch(node, [...wanted.childNodes]);
  if (changed && !typing) node.value = value;
  if (changed && !typing && marked) node.select();
}

export const input = (value, properties) =>
  h("input", {
    type: "text",
    autocomplete: "off",
    spellcheck: "false",
    value,
    "data-value": value,
    ...properties,
  });

/** `options` are pairs of a value and its label. */
export const select = (value, options, properties) =>
  h(
    "select",
    { "data-value": value, ...properties },
    options.map(([each, label]) => h("option", { value: each, selected: each === value }, label)),
  );

/** A form whose fields, and the button pressed, go to `submit` as an object. */
export const form = (properties, submit, ...children) =>
  h(
    "form",
    {
      ...properties,
      onsubmit(event) {
        event.preventDefault();
        submit(Object.fromEntries(new FormData(event.currentTarget, event.submitter)));
      },
    },
    children,
  );

export const button = (kind, onclick, ...children) =>
  h(`button${kind}`, { type: "button", onclick }, children);

export const list = (items) =>
  h(
    "ul.list",
    null,
    items.map((item) => h("li", null, item)),
  );

export const table = (kind, head, rows) =>
  h(
    `table${kind}`,
    null,
    head &&
      h(
        "thead",
        null,
        h(
          "tr",
          null,
          head.map((cell) => h("th", { scope: "col" }, cell)),
        ),
      ),
    h(
      "tbody",
      null,
      rows.map((row) =>
        h(
          "tr",
          null,
          row.map((cell) => h("td", null, cell)),
        ),
      ),
    ),
  );

export const filePicker = (label, accept, chosen, kind = "") =>
  h(
    `label.button${kind}`,
    null,
    label,
    h("input.unseen", {
      type: "file",
      accept,
      async onchange({ currentTarget: picker }) {
        const [file] = picker.files;
        if (!file) return;
        // Its bytes are read now: a file that changes on disk can no longer be sent.
        const data = await file.arrayBuffer();
        picker.value = "";
        chosen({ name: file.name, data }, picker);
      },
    }),
  );
