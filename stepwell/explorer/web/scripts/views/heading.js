// The pass's name, summary, time and change of grammar.

import { byId, counted, element, link, prose } from "explorer/elements.js";
import { move, position } from "explorer/position.js";
import { SIGN_CLASSES } from "explorer/views/about.js";

const MOST_CHIPS = { form: 4, invariant: 1 }; // with one sign; more are only counted

export const milliseconds = (time) => `${time.toFixed(time < 10 ? 1 : 0)} ms`;

export function drawHeading() {
  const { step } = position;
  const isPass = step.kind !== "output";
  const title = element(
    "div.title",
    {},
    element("h2", {}, step.name),
    isPass && element("span.tag", {}, step.kind),
    step.warnings.length > 0 && link(counted(step.warnings.length, "warning"), showAbout),
    isPass && element("span.time", {}, timeOf(step)),
  );
  const summary = element("p.summary", {}, prose(step.summary));
  byId("heading").replaceChildren(
    title,
    summary,
    element("div.grammar", {}, isPass && chips(step)),
  );
}

function timeOf(step) {
  const [running, validating] = [step.milliseconds, step.validationMilliseconds].map(milliseconds);
  return `${running}, and ${validating} to validate`;
}

const showAbout = () => move({ view: "about" });

function chips(step) {
  const name = (language) => element("code", {}, language);
  if (step.source === step.target) return [element("span", {}, "Stays in ", name(step.source))];
  const route = element("span", {}, name(step.source), " → ", name(step.target));
  const kinds = Map.groupBy(step.grammarChange, (change) => `${change[0]} ${nounOf(change)}`);
  const total = (changes) =>
    chip(changes[0], counted(changes.length, nounOf(changes[0])), changes.join("\n"));
  const draw = (changes) =>
    changes.length > MOST_CHIPS[nounOf(changes[0])] ? total(changes) : changes.map(drawChip);
  return [route, ...[...kinds.values()].flatMap(draw)];
}

const nounOf = (change) => (change.includes(" ::= ") ? "form" : "invariant");

/** `+ Expr ::= (if test:Expr …)` is shortened to `+ if`, and `- invariant typed` to `− typed`. */
function drawChip(change) {
  const [, sort, word] = /^. (\S+) (?:::= \(?)?([^\s)]*)/.exec(change);
  return chip(change, !word || word.includes(":") ? sort : word, change);
}

function chip(change, label, title) {
  const selector = `button.chip.${SIGN_CLASSES[change[0]]}.${nounOf(change)}`;
  return element(
    selector,
    { title, onclick: showAbout },
    `${change[0].replace("-", "−")} ${label}`,
  );
}
