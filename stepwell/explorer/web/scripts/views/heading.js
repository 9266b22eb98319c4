// The pass's name, summary, time and change of grammar.

import { byId, counted, element, link, prose } from "explorer/elements.js";
import { move, position } from "explorer/position.js";
import { SIGN_CLASSES } from "explorer/views/about.js";

const MOST_CHIPS = 9;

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
  const rest = step.grammarChange.length - MOST_CHIPS;
  return [
    element("span", {}, name(step.source), " → ", name(step.target)),
    ...step.grammarChange.slice(0, MOST_CHIPS).map(drawChip),
    rest > 0 && link(`and ${rest} more`, showAbout),
  ];
}

/** `+ Expr ::= (if test:Expr …)` is shortened to `+ if`, and `- invariant typed` to `− typed`. */
function drawChip(change) {
  const [, sign, sort, word] = /^(.) (\S+) (?:::= \(?)?([^\s)]*)/.exec(change);
  const label = `${sign.replace("-", "−")} ${!word || word.includes(":") ? sort : word}`;
  const classes = `${SIGN_CLASSES[sign]}${sort === "invariant" ? ".invariant" : ""}`;
  return element(`button.chip.${classes}`, { title: change, onclick: showAbout }, label);
}
