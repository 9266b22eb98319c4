// The tabs, and the view that the current one shows.

import { byId, element } from "explorer/elements.js";
import { drawFlow } from "explorer/graphs/flow.js";
import { drawInterference } from "explorer/graphs/interference.js";
import { move, position } from "explorer/position.js";
import { stages } from "explorer/program.js";
import { drawAbout } from "explorer/views/about.js";
import { drawCode } from "explorer/views/code.js";
import { drawTrail } from "explorer/views/trail.js";

const hasGraph = (stage, graph) => stage.some((part) => part[graph]);

/** `draw(root)` may return `relight()`, to show a new selection in place, and `jump(direction)`. */
export const views = [
  { name: "code", title: "Code", draw: drawCode },
  { name: "trail", title: "Trail", draw: drawTrail },
  { name: "about", title: "About the pass", draw: drawAbout },
  { name: "flow", title: "Control flow", draw: drawFlow, isGraph: true },
  { name: "interference", title: "Interference", draw: drawInterference, isGraph: true },
].filter((view) => !view.isGraph || stages.some((stage) => hasGraph(stage, view.name)));

export let currentView = null;

export function setUpTabs() {
  for (const view of views) {
    const onclick = () => move({ view: view.name });
    view.tab = element("button", { type: "button", role: "tab", onclick }, view.title);
    byId("tabs").append(view.tab);
  }
}

export function drawView() {
  const chosen = views.find((view) => view.name === position.view) ?? views[0];
  for (const view of views) {
    view.tab.ariaSelected = view === chosen;
    const isIdle = Boolean(view.isGraph) && !hasGraph(position.step.after, view.name);
    view.tab.classList.toggle("idle", isIdle);
  }
  byId("view").replaceChildren();
  currentView = chosen.draw(byId("view"));
}
