// Where the reader is. It lives in the address, so that a reload or a link comes back to it.

import { sources, steps } from "explorer/program.js";

export const position = {};
const listeners = [];

/** Calls `listener(changed, cause)` after each move, with the set of the keys that changed. */
export function onMove(listener) {
  listeners.push(listener);
}

export function move(changes, cause = null) {
  const changed = new Set(Object.keys(changes).filter((key) => changes[key] !== position[key]));
  Object.assign(position, changes);
  for (const listener of listeners) listener(changed, cause);
  if (cause !== "address") writeAddress();
}

export function followAddress() {
  addEventListener("hashchange", () => move(readAddress(), "address"));
  move(readAddress(), "address");
}

function readAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const [, source, start, end] = (/^(\d+):(\d+)-(\d+)$/.exec(fields.get("at")) ?? []).map(Number);
  return {
    step: steps.find((step) => step.name === fields.get("pass")) ?? steps[0],
    view: fields.get("view") ?? "code",
    function: fields.get("function") ?? "",
    support: fields.has("support"),
    selection: source < sources.length && start < end ? { source, start, end } : null,
  };
}

function writeAddress() {
  const { step, view, support, selection } = position;
  const fields = [
    `pass=${encodeURIComponent(step.name)}`,
    view !== "code" && `view=${encodeURIComponent(view)}`,
    position.function && `function=${encodeURIComponent(position.function.toWellFormed())}`,
    support && "support",
    selection && `at=${selection.source}:${selection.start}-${selection.end}`,
  ];
  history.replaceState(null, "", `#${fields.filter(Boolean).join("&")}`);
}
