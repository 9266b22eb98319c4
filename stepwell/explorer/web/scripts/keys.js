// The keyboard. The dialog in page.html lists these keys.

import { byId } from "explorer/elements.js";
import { move, position } from "explorer/position.js";
import { steps } from "explorer/program.js";
import { changesShown } from "explorer/shown.js";
import { currentView, views } from "explorer/views/tabs.js";

const earlier = () => steps.slice(0, position.step.index);
const later = () => steps.slice(position.step.index + 1);
const isListed = (step) => !byId("hide-idle").checked || changesShown(step);
const goTo = (step) => step && move({ step });

const ACTIONS = new Map([
  ["ArrowLeft", () => goTo(earlier().findLast(changesShown))],
  ["ArrowRight", () => goTo(later().find(changesShown))],
  ["ArrowUp", () => goTo(earlier().findLast(isListed))],
  ["ArrowDown", () => goTo(later().find(isListed))],
  ["Home", () => goTo(steps[0])],
  ["End", () => goTo(steps.at(-1))],
  ["p", () => currentView?.jump?.(-1)],
  ["n", () => currentView?.jump?.(1)],
  ["Escape", () => move({ selection: null })],
  ["?", () => byId("help").showModal()],
  ...views.map((view, index) => [String(index + 1), () => move({ view: view.name })]),
]);

export function setUpKeys() {
  addEventListener("keydown", (event) => {
    const isForBrowser = event.altKey || event.ctrlKey || event.metaKey;
    const isForControl = byId("help").open || event.target.matches?.("select, [type=range]");
    if (isForBrowser || isForControl || !ACTIONS.has(event.key)) return;
    event.preventDefault();
    ACTIONS.get(event.key)();
  });
}
