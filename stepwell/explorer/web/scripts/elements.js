// Making elements. Text goes in as text nodes only, so nothing in a program is read as markup.

export const byId = (id) => document.getElementById(id);

/** `element("p.notice", {title: "…"}, "text", child)`; children that are false are left out. */
export function element(selector, properties = {}, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = Object.assign(document.createElement(tag), properties);
  if (classes.length) made.className = classes.join(" ");
  for (const child of children.flat()) if (child) made.append(child);
  return made;
}

export function svgElement(tag, attributes = {}, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  for (const child of children.flat()) made.append(child);
  return made;
}

export const link = (text, onclick) => element("button.link", { type: "button", onclick }, text);

export const notice = (...children) => element("p.notice", {}, ...children);

/** Prose in which backticks mark code, as in the passes' docstrings. */
export const prose = (text) =>
  text.split("`").map((piece, index) => (index % 2 ? element("code", {}, piece) : piece));

export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Hues a golden angle apart, so that colours with near numbers differ most. */
export const hueOf = (number) => Math.round(number * 137.508 + 200) % 360;
