// Lay two stages side by side: pair their parts, then their lines, then mark the changed tokens.

import { bestPairs, equalPairs, fillGaps } from "explorer/diff/matching.js";
import { spans } from "explorer/program.js";
import { tokensOf } from "explorer/tokens.js";

const LEAST_LIKENESS = 0.25;
const LONGEST_HUNK = 20; // rows

/** Groups `{before, after}` of parts, in the order of the later stage. Either side may be empty. */
export function pairParts(before, after) {
  const groups = after.map((part) => ({ before: [], after: [part] }));
  const groupOf = new Map();
  const byName = (part) => part.name;
  const byPlace = (part) => (spans[part.span] ? `${part.isFunction} ${part.span}` : null);
  for (const keyOf of [byName, byPlace]) {
    const waiting = Map.groupBy(
      groups.filter((group) => !group.before.length),
      (group) => keyOf(group.after[0]),
    );
    for (const part of before.filter((each) => !groupOf.has(each) && keyOf(each) !== null)) {
      const group = waiting.get(keyOf(part))?.shift();
      group?.before.push(part);
      if (group) groupOf.set(part, group);
    }
  }
  if (![...groupOf.keys()].some(byName)) return [{ before, after }];
  const removedAfter = new Map();
  let latest = null;
  for (const part of before) {
    latest = groupOf.get(part) ?? latest;
    if (groupOf.has(part)) continue;
    if (!removedAfter.has(latest)) removedAfter.set(latest, []);
    removedAfter.get(latest).push({ before: [part], after: [] });
  }
  return [null, ...groups].flatMap((group) => [group ?? [], removedAfter.get(group) ?? []].flat());
}

/** Rows `{before, after, isChanged}`, whose cells are `{line, part, marked}` or missing. */
export function rowsOf(group, isListing) {
  const [before, after] = [cellsOf(group.before, false), cellsOf(group.after, isListing)];
  const equal = equalPairs(before.map(keyOf), after.map(keyOf));
  const pairs = fillGaps(equal, before.length, after.length, (i, iEnd, j, jEnd) =>
    bestPairs(iEnd - i, jEnd - j, (a, b) => likeness(before[i + a], after[j + b])),
  );
  const rows = [];
  let [i, j] = [0, 0];
  for (const [iEnd, jEnd] of [...pairs, [before.length, after.length]]) {
    while (i < iEnd || j < jEnd) {
      const [left, right] = [i < iEnd && before[i++], j < jEnd && after[j++]];
      rows.push({ before: left, after: right, isChanged: true });
    }
    if (i === before.length) break;
    const isChanged = keyOf(before[i]) !== keyOf(after[j]);
    rows.push({ before: before[i++], after: after[j++], isChanged, isPair: true });
  }
  if (!isListing) hunksOf(rows).forEach(markTokens);
  return rows;
}

export const cellsOf = (parts, isListing) =>
  parts.flatMap((part) => part.lines.map((line) => ({ line, part, isListing })));

/** A line's indentation and outer brackets change with its neighbours, so they are ignored. */
const keyOf = (cell) => (cell.key ??= cell.line.text.replace(/^[\s[]+|(?<![\])])[\])]+$/g, ""));

/** Lines are alike if they share words, or come from the same source text. */
function likeness(one, other) {
  for (const cell of [one, other]) {
    cell.words ??= new Set(cell.line.text.match(/[^\s()[\],$]+/g));
    cell.spans ??= new Set(cell.line.spans.filter((number) => spans[number]));
  }
  const score = overlap(one.words, other.words) + overlap(one.spans, other.spans) / 2;
  return score >= LEAST_LIKENESS ? score : 0;
}

function overlap(one, other) {
  let shared = 0;
  for (const item of one) if (other.has(item)) shared++;
  return shared && (2 * shared) / (one.size + other.size);
}

/** A pair is compared along with the lone lines around it, as a long line may have been broken. */
function hunksOf(rows) {
  const hunks = [];
  rows.forEach((row, index) => {
    if (!row.isChanged) return;
    const previous = rows[index - 1];
    const isApart = row.isPair && (previous?.isPair || hunks.at(-1)?.length > LONGEST_HUNK);
    if (!previous?.isChanged || isApart) hunks.push([]);
    hunks.at(-1).push(row);
  });
  return hunks;
}

/** Of two equal words, the one that comes from the same source text is the better match. */
function markTokens(hunk) {
  const [before, after] = ["before", "after"].map((side) =>
    hunk.flatMap((row) => (row[side] ? wordsOf(row[side]) : [])),
  );
  const score = (i, j) =>
    before[i].text !== after[j].text ? 0 : before[i].span === after[j].span ? 3 : 1;
  const pairs = bestPairs(before.length, after.length, score);
  if (!pairs.length) return; // the lines are new, not edited
  const kept = new Set(pairs.flatMap(([i, j]) => [before[i], after[j]]));
  for (const word of [...before, ...after]) {
    word.cell.marked ??= new Set();
    if (!kept.has(word)) word.cell.marked.add(word.index);
  }
}

const wordsOf = (cell) =>
  tokensOf(cell.line, false)
    .map((token, index) => ({ ...token, index, cell }))
    .filter((token) => token.kind !== "space" && token.kind !== "bracket");
