// The source text, in which a click or a drag selects what to follow.

import { byId, counted, element, link } from "explorer/elements.js";
import { hasLit, lightingOf, spanAround } from "explorer/origins.js";
import { move, position } from "explorer/position.js";
import { sources } from "explorer/program.js";
import { shownParts } from "explorer/shown.js";
import { sourceLines } from "explorer/source_tokens.js";
import { hangFrom, widthOf } from "explorer/tokens.js";

let shown = null; // the number of the source on show
let tokens = []; // its tokens' elements, each with the `range` that it covers

const fileName = (number) => sources[number].name;

export function setUpSource() {
  byId("file").append(...sources.map((_, number) => new Option(fileName(number), number)));
  byId("file").disabled = sources.length < 2;
  byId("file").onchange = (event) => {
    showFile(Number(event.target.value));
    lightTokens();
  };
  byId("source-text").onclick = select;
  if (sources.length) showFile(0);
}

function showFile(source) {
  shown = byId("file").value = source;
  tokens = [];
  const drawToken = ({ text, kind, start, end }) => {
    tokens.push(element(`span.${kind}`, { textContent: text, range: { source, start, end } }));
    return tokens.at(-1);
  };
  const lines = sourceLines(source).map((line, index) => {
    const range = line.length ? { source, start: line[0].start, end: line.at(-1).end } : null;
    const number = element("span.line-number", { range }, String(index + 1));
    const text = element("div.line", {}, line.map(drawToken));
    hangFrom(text, line[0]?.kind === "space" ? widthOf(line[0].text) : 0);
    return element("div.source-line", {}, number, text);
  });
  byId("source-text").replaceChildren(element("div", {}, lines));
  byId("source-text").scrollTop = 0;
}

function select(event) {
  const dragged = getSelection();
  const { range } = event.target;
  let selection = null;
  if (event.target.matches(".line-number")) {
    dragged.empty();
    selection = range;
  } else if (!dragged.isCollapsed) {
    const covered = tokens.filter((token) => dragged.containsNode(token, true));
    if (covered.length) selection = { ...covered[0].range, end: covered.at(-1).range.end };
  } else if (range) {
    selection = spanAround(range);
  }
  move({ selection }, "source");
}

function lightTokens() {
  const { selection } = position;
  const isSelected = ({ source, start, end }) =>
    selection?.source === source && start < selection.end && selection.start < end;
  const lit = new Set(tokens.filter((token) => isSelected(token.range)));
  for (const token of tokens) {
    const isIndentation = !token.previousSibling && token.matches(".space");
    token.classList.toggle("lit", lit.has(token) && !isIndentation);
  }
  return [...lit];
}

export function markSelection(cause) {
  const { selection } = position;
  if (selection && selection.source !== shown) showFile(selection.source);
  const [first] = lightTokens();
  if (first && cause !== "source") first.scrollIntoView({ block: "nearest" });
}

export function describeSelection() {
  const { selection, step } = position;
  if (!selection) {
    byId("selection").replaceChildren("Click source text or code to see what became of what.");
    return;
  }
  const earlier = [...sources[selection.source].text].slice(0, selection.start);
  const line = earlier.filter((character) => character === "\n").length + 1;
  const column = earlier.length - earlier.lastIndexOf("\n");
  const place = `${fileName(selection.source)}:${line}:${column}`;
  const parts = shownParts(step.after);
  const count = parts.flatMap((part) => part.lines.filter(hasLit)).length;
  const outcomes = {
    lit: ` is in ${counted(count, "line")} here. `,
    around: " has no code of its own here; what holds it is underlined. ",
  };
  const outcome = outcomes[lightingOf(parts).kind] ?? " is in none of the code shown. ";
  const clear = link("Clear", () => move({ selection: null }));
  byId("selection").replaceChildren(element("b", {}, place), outcome, clear);
}
