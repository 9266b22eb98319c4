// The program before and after the pass, side by side.

import { cellsOf, pairParts, rowsOf } from "explorer/diff/rows.js";
import { counted, element, link, notice } from "explorer/elements.js";
import { hasLit, light, lightingOf } from "explorer/origins.js";
import { move, position } from "explorer/position.js";
import { changesAnything, changesShown, nearestStepWith, shownParts } from "explorer/shown.js";
import { drawLine } from "explorer/tokens.js";
import { Scroller } from "explorer/views/scroller.js";

const LONGEST_UNFOLDED = 12;

export function drawCode(root) {
  const { step } = position;
  const isListing = step.kind === "output";
  const hasDiff = step.before !== null && changesShown(step);
  const parts = { before: hasDiff ? shownParts(step.before) : [], after: shownParts(step.after) };
  if (!parts.before.length && !parts.after.length) return root.append(absence());

  const sides = hasDiff ? ["before", "after"] : ["after"];
  const unfolded = new Set();
  const groups = hasDiff ? pairParts(parts.before, parts.after) : [parts];
  let lighting, scroller;

  const lights = (side) => (row) => row[side]?.line?.spans.some(lighting[side].lights);
  const isLit = (row) => lights("after")(row) || lights("before")(row);
  const isChanged = (row) => row.isChanged && !isListing;

  function rowsIn(group) {
    if (!hasDiff) return cellsOf(group.after, isListing).map((after) => ({ after }));
    const [old, part] = [group.before[0], group.after[0]];
    const isSame = groups.length > 1 && old && part && old.content === part.content;
    const isWanted = unfolded.has(part) || group.after.some(hasLit);
    if (isSame && !isWanted && part.lines.length > LONGEST_UNFOLDED) return [{ folded: part }];
    return (group.rows ??= rowsOf(group, isListing));
  }

  function drawRow(row) {
    if (!row.folded) {
      return element(
        "div.row",
        {},
        sides.map((side) => drawCell(row[side], side, isChanged(row))),
      );
    }
    const { name, lines } = row.folded;
    const text = `${name || "…"}: ${counted(lines.length, "unchanged line")}`;
    return element(
      "div.fold",
      {},
      link(text, () => unfold(row.folded)),
    );
  }

  function unfold(part) {
    const { scrollTop } = scroller.list;
    unfolded.add(part);
    fill();
    scroller.list.scrollTop = scrollTop;
  }

  function lightCells(within) {
    for (const side of sides) {
      for (const cell of within.querySelectorAll(`.${side}`)) light(cell, lighting[side]);
    }
  }

  function relight() {
    lighting = { before: lightingOf(parts.before), after: lightingOf(parts.after) };
    if (!scroller) return;
    lightCells(scroller.list);
    scroller.markRuler({ change: isChanged, selected: isLit });
  }

  function fill() {
    scroller = new Scroller(groups.flatMap(rowsIn), drawRow, lightCells);
    root.replaceChildren(captions(step, hasDiff), scroller.element, hiddenSupport(step));
    relight();
  }

  relight();
  fill();
  const tests = [lights("after"), isLit, isChanged];
  const first = tests.map((test) => scroller.rows.findIndex(test)).find((index) => index >= 0);
  if (first !== undefined) scroller.scrollTo(first, { ifHidden: true });
  const jump = (direction) => scroller.jump(position.selection ? isLit : isChanged, direction);
  return { relight, jump };
}

function drawCell(cell, side, isChanged) {
  if (!cell) return element("div.cell.gap");
  const { line, part, isListing, marked } = cell;
  const drawn = drawLine(line, part, { isListing, marked });
  const change = !isChanged ? "" : marked ? ".edited" : ".whole";
  return element(`div.cell.${side}${change}`, {}, drawn);
}

function captions(step, hasDiff) {
  const caption = (title, detail) => element("div", {}, element("b", {}, title), " ", detail);
  const after = step.kind === "output" ? caption("Output", "") : caption("After", step.target);
  if (hasDiff) return element("div.caption.row", {}, caption("Before", step.source), after);
  if (!step.before) return element("div.caption.row", {}, after);
  const hidden = position.function ? "other code" : "support code";
  const reason = changesAnything(step) ? `changed only ${hidden}` : "changed nothing";
  return element("div.caption.row", {}, caption("Unchanged", `This pass ${reason}.`));
}

function hiddenSupport(step) {
  const count = step.after.filter((part) => part.isSupport).length;
  if (position.support || position.function || !count) return "";
  const show = link("Show", () => move({ support: true }));
  return element("div.footer", {}, `${counted(count, "support definition")} hidden. `, show);
}

function absence() {
  const step = nearestStepWith(() => true);
  const name = element("code", {}, position.function);
  const elsewhere = step && ["It is there after ", link(step.name, () => move({ step })), "."];
  return notice("This stage has no function ", name, ". ", elsewhere);
}
