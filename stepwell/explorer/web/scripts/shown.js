// Which parts of a stage the reader has asked to see.

import { position } from "explorer/position.js";
import { spans, stages, steps } from "explorer/program.js";

/** Each function's name, with the spans that it has at some stage. */
export const functions = new Map();
for (const part of new Set(stages.flat())) {
  if (!part.isFunction || !part.name) continue;
  if (!functions.has(part.name)) functions.set(part.name, new Set());
  if (spans[part.span] && !part.isSupport) functions.get(part.name).add(part.span);
}

export function shownParts(stage) {
  if (!functions.has(position.function)) {
    return stage.filter((part) => position.support || !part.isSupport);
  }
  const named = stage.filter((part) => part.name === position.function);
  if (named.length) return named;
  // Passes rename functions, but a function keeps its place in the source.
  const places = functions.get(position.function);
  return stage.filter((part) => part.isFunction && !part.isSupport && places.has(part.span));
}

function differ(before, after) {
  const isSame = (part, index) => part === after[index] || part.content === after[index].content;
  return before.length !== after.length || !before.every(isSame);
}

export const changesAnything = (step) => !step.before || differ(step.before, step.after);

export const changesShown = (step) =>
  step.before
    ? differ(shownParts(step.before), shownParts(step.after))
    : shownParts(step.after).length > 0;

/** The step nearest to the current one whose stage has a part that passes the test. */
export function nearestStepWith(test, partsOf = shownParts) {
  const distance = (step) => Math.abs(step.index - position.step.index);
  const having = steps.filter((step) => partsOf(step.after).some(test));
  return having.sort((one, other) => distance(one) - distance(other))[0];
}
