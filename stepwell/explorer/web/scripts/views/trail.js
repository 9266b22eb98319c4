// What the selected source text became, at each stage where that changed.

import { counted, element, link, notice } from "explorer/elements.js";
import { hasLit, light, lightingOf } from "explorer/origins.js";
import { move, position } from "explorer/position.js";
import { steps } from "explorer/program.js";
import { shownParts } from "explorer/shown.js";
import { drawLine, widthOf } from "explorer/tokens.js";

const MOST_LINES = 16;

export function drawTrail(root) {
  if (!position.selection) {
    root.append(notice("Click some source text to follow it through every stage."));
    return;
  }
  const trail = element("div.trail", { tabIndex: 0 });
  let [previous, current] = [null, null];
  for (const step of steps) {
    const parts = shownParts(step.after).filter(hasLit);
    const cells = parts.flatMap((part) =>
      part.lines.filter(hasLit).map((line) => ({ line, part })),
    );
    const text = cells.map(({ line }) => line.text.replace(/^[\s[]+|[\])]+$/g, "")).join("\n");
    if (text === previous) continue;
    previous = text;
    trail.append(drawStop(step, cells, parts));
    if (step.index <= position.step.index) current = trail.lastChild;
  }
  root.append(trail);
  current.classList.add("current");
  current.scrollIntoView({ block: "nearest" });
}

function drawStop(step, cells, parts) {
  const shown = cells.slice(0, MOST_LINES);
  const indent = ({ line }) => widthOf(/^\s*/.exec(line.text)[0]);
  const options = { isListing: step.kind === "output", dedent: Math.min(...shown.map(indent)) };
  const lines = shown.map(({ line, part }) => drawLine(line, part, options));
  const code = element("div.code", {}, lines);
  light(code, lightingOf(parts));
  const rest = cells.length - shown.length;
  const remark = !cells.length
    ? "No code of its own."
    : rest && `and ${counted(rest, "more line")}`;
  if (remark) code.append(element("div.remark", {}, remark));
  const names = [...new Set(parts.map((part) => part.name))].filter(Boolean).join(", ");
  const name = link(step.name, () => move({ step, view: "code" }));
  const where = element("div.remark", {}, names && `in ${names}`);
  return element("div.stop", {}, element("div", {}, name, where), code);
}
