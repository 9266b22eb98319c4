// The list of passes, by section. Those that change nothing on show are dimmed.

import { byId, element } from "explorer/elements.js";
import { hasLit } from "explorer/origins.js";
import { move, position } from "explorer/position.js";
import { lang, steps } from "explorer/program.js";
import { changesShown, shownParts } from "explorer/shown.js";
import { milliseconds } from "explorer/views/heading.js";

const TITLES = { [lang]: `${lang} front end`, middle: "middle", low: "Low" };

const entries = steps.map((step) =>
  element(
    "button.pass",
    { type: "button", title: step.summary, onclick: () => move({ step }) },
    element("span.pass-name", {}, step.name),
    step.kind !== "output" && element("span.time", {}, milliseconds(step.milliseconds)),
  ),
);

export function setUpPasses() {
  for (const [section, members] of Map.groupBy(steps, (step) => step.section)) {
    const title = element("h3", {}, TITLES[section] ?? `${section} back end`);
    const buttons = members.map((step) => entries[step.index]);
    byId("pass-list").append(element("section", {}, title, buttons));
  }
  byId("hide-idle").onchange = (event) => {
    byId("pass-list").classList.toggle("hide-idle", event.target.checked);
    markCurrentPass();
  };
}

export function markPasses() {
  for (const step of steps) {
    entries[step.index].classList.toggle("idle", !changesShown(step));
    entries[step.index].classList.toggle("has-lit", shownParts(step.after).some(hasLit));
  }
}

export function markCurrentPass() {
  const current = entries[position.step.index];
  const hadFocus = entries.includes(document.activeElement);
  for (const entry of entries) {
    entry.ariaCurrent = entry === current ? "step" : null;
    entry.tabIndex = entry === current ? 0 : -1;
  }
  current.scrollIntoView({ block: "nearest" });
  if (hadFocus) current.focus();
}
