// What the selected source text became: the code whose span lies inside the selection.

import { move, position } from "explorer/position.js";
import { spans } from "explorer/program.js";

const holds = (outer, inner) =>
  Boolean(outer && inner) &&
  outer.source === inner.source &&
  outer.start <= inner.start &&
  inner.end <= outer.end;

const length = (span) => span.end - span.start;

const smallest = (candidates) =>
  candidates.reduce((best, span) => (best && length(best) <= length(span) ? best : span), null);

export const isLit = (number) => holds(position.selection, spans[number]);

export const hasLit = (lineOrPart) => Boolean(position.selection) && lineOrPart.spans.some(isLit);

/** The smallest piece of source around `range` that any node comes from. */
export const spanAround = (range) => smallest(spans.filter((span) => holds(span, range)));

/**
 * How some parts show the selection. Where it has no code of its own, as a variable that is now an
 * operand has none, the code of the smallest piece of source around it is marked as "around".
 */
export function lightingOf(parts) {
  if (!position.selection) return { kind: null, lights: () => false };
  if (parts.some(hasLit)) return { kind: "lit", lights: isLit };
  const present = parts.flatMap((part) => part.spans.map((number) => spans[number]));
  const around = smallest(present.filter((span) => holds(span, position.selection)));
  const lights = (number) => around !== null && spans[number] === around;
  return { kind: around && "around", lights };
}

/** Marks the tokens below `root`. */
export function light(root, lighting) {
  for (const token of root.querySelectorAll("[data-span]")) {
    const isOn = lighting.lights(Number(token.dataset.span));
    token.classList.toggle("lit", isOn && lighting.kind === "lit");
    token.classList.toggle("around", isOn && lighting.kind === "around");
  }
}

/** Lets a click on any token below `root` select the source text that it came from. */
export function selectOnClick(root) {
  root.addEventListener("click", (event) => {
    const token = event.target.closest("[data-span]");
    if (token && getSelection().isCollapsed) {
      move({ selection: spans[Number(token.dataset.span)] }, "code");
    }
  });
}
