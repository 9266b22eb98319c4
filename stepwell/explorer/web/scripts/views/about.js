// The pass's own explanation, and the language that it makes.

import { element, prose } from "explorer/elements.js";
import { position } from "explorer/position.js";
import { languages } from "explorer/program.js";

export const SIGN_CLASSES = { "+": "added", "-": "removed", "~": "narrowed" };

export function drawAbout(root) {
  const { step } = position;
  const paragraphs = step.explanation.split("\n\n").filter(Boolean).map(drawParagraph);
  const file = element("p.remark", {}, "Defined in ", element("code", {}, step.file));
  const about = element("article", { tabIndex: 0 }, paragraphs, file);
  if (step.warnings.length) {
    about.append(heading("Warnings"), element("pre", {}, step.warnings.join("\n")));
  }
  if (step.grammarChange.length) {
    const drawChange = (line) => element(`div.${SIGN_CLASSES[line[0]]}`, {}, line);
    const changes = element("pre", {}, step.grammarChange.map(drawChange));
    about.append(heading(`From ${step.source} to ${step.target}`), changes);
  }
  if (step.target) about.append(...drawLanguage(step.target));
  root.append(about);
}

const heading = (text) => element("h3", {}, text);

function drawParagraph(text) {
  if (text.startsWith("  ")) return element("pre", {}, text.replace(/^ {4}/gm, ""));
  return element("p", {}, prose(text));
}

function drawLanguage(name) {
  const { summary, grammar, invariants } = languages[name];
  const rules = Object.entries(invariants).map(([rule, text]) =>
    element("li", {}, element("b", {}, rule), ": ", prose(text)),
  );
  return [
    heading(`The language ${name}`),
    element("p", {}, prose(summary)),
    element("ul", {}, rules),
    element("pre", {}, grammar),
  ];
}
