// Set the page up, and after each move redraw what depends on it.

import { byId } from "explorer/elements.js";
import { setUpKeys } from "explorer/keys.js";
import { selectOnClick } from "explorer/origins.js";
import { followAddress, onMove } from "explorer/position.js";
import { markBar, setUpBar } from "explorer/views/bar.js";
import { drawHeading } from "explorer/views/heading.js";
import { markCurrentPass, markPasses, setUpPasses } from "explorer/views/passes.js";
import { describeSelection, markSelection, setUpSource } from "explorer/views/source.js";
import { currentView, drawView, setUpTabs } from "explorer/views/tabs.js";

setUpBar();
setUpPasses();
setUpSource();
setUpTabs();
setUpKeys();
selectOnClick(byId("view"));

onMove((changed, cause) => {
  const has = (...keys) => keys.some((key) => changed.has(key));
  if (has("function", "support")) markBar();
  if (has("function", "support", "selection")) markPasses();
  if (has("selection")) markSelection(cause);
  if (has("step")) {
    markCurrentPass();
    drawHeading();
  }
  describeSelection();
  // Code that was just clicked stays where it is.
  if (cause === "code" && currentView?.relight) currentView.relight();
  else if (changed.size) drawView();
});

followAddress();
