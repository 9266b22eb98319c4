// The pass's name, summary, time and change of grammar.

import { byId, counted, element, link, prose } from "explorer/elements.js";
import { move, position } from "explorer/position.js";
import { SIGN_CLASSES } from "explorer/views/about.js";

const MOST_CHIPS = 7;

export const milliseconds = (time) => `${time.toFixed(time < 10 ? 1 : 0)} ms`;

export function drawHeading() {
  const { step } = position;
  const isPass = step.kind !== "output";
  const time = () =>
    `${milliseconds(step.milliseconds)}, and ${milliseconds(step.validationMilliseconds)} to validate`;
  const title = element(
    "div.title",
    {},
    element("h2", {}, step.name),
    isPass && element("span.tag", {}, step.kind),
    step.warnings.length > 0 && link(counted(step.warnings.length, "warning"), showAbout),
    isPass && element("span.time", {}, time()),
  );
  const summary = element("p.summary", {}, prose(step.summary));
  byId("heading").replaceChildren(title, summary, element("div.grammar", {}, isPass && chips(step)));
}

const showAbout = () => move({ view: "about" });

function chips(step) {
  const name = (language) => element("code", {}, language);
  if (step.source === step.target) return [element("span", {}, "Stays in ", name(step.source))];
  const route = element("span", {}, name(step.source), " → ", name(step.target));
  if (step.grammarChange.length <= MOST_CHIPS) return [route, ...step.grammarChange.map(drawChip)];
  const kinds = Map.groupBy(step.grammarChange, (change) => `${change[0]} ${nounOf(change)}`);
  const totals = [...kinds.values()].map((changes) =>
    chip(changes[0], counted(changes.length, nounOf(changes[0])), changes.join("\n")),
  );
  return [route, ...totals];
}

const nounOf = (change) => (change.includes(" ::= ") ? "form" : "invariant");

/** `+ Expr ::= (if test:Expr …)` is shortened to `+ if`, and `- invariant typed` to `− typed`. */
function drawChip(change) {
  const [, sort, word] = /^. (\S+) (?:::= \(?)?([^\s)]*)/.exec(change);
  return chip(change, !word || word.includes(":") ? sort : word, change);
}

function chip(change, label, title) {
  const selector = `button.chip.${SIGN_CLASSES[change[0]]}.${nounOf(change)}`;
  return element(selector, { title, onclick: showAbout }, `${change[0].replace("-", "−")} ${label}`);
}
