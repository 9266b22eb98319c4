// Which function's graph to draw.

import { element, link, notice } from "explorer/elements.js";
import { hasLit } from "explorer/origins.js";
import { move, position } from "explorer/position.js";
import { nearestStepWith, shownParts } from "explorer/shown.js";

/**
 * The picked function, or else the one that holds the selection, or else the first. If no function
 * on show has a `graph`, it says in `root` where to find one.
 */
export function functionToDraw(root, graph, title, legend) {
  const having = shownParts(position.step.after).filter((part) => part[graph]);
  const part = having.find(hasLit) ?? having[0];
  if (part) {
    const name = element("b", {}, part.name);
    const hint = having.length > 1 && ` (one of ${having.length}; pick a function above)`;
    root.append(element("div.caption", {}, name, hint, element("span.legend", {}, legend(part))));
    return part;
  }
  const step = nearestStepWith((each) => each[graph]);
  const elsewhere = step && [" There is one after ", link(step.name, () => move({ step })), "."];
  root.append(notice(`This stage has no ${title} for the code shown.`, elsewhere));
  return null;
}
