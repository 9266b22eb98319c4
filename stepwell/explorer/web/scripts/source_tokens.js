// Split source text into tokens for colouring, with no parser for any of the languages.

import { lang, sources } from "explorer/program.js";

const C_COMMENTS = String.raw`//[^\n]*|/\*.*?\*/`;
const SIL_COMMENTS = String.raw`--[^\n]*|\{-.*?-\}`;
const DUMP_COMMENTS = String.raw`(?<!\S);[^\n]*`;
const COMMENTS = {
  sil: SIL_COMMENTS,
  isil: SIL_COMMENTS,
  eph: String.raw`--[^\n]*|${C_COMMENTS}`,
  f2c: C_COMMENTS,
  bitc: `${C_COMMENTS}|${DUMP_COMMENTS}`,
  mu: String.raw`#[^\n]*`,
};
const WORD = String.raw`[\p{L}_][\p{L}\p{N}_]*`;

/** The lines of a source, each a list of `{text, kind, start, end}`. */
export function sourceLines(number) {
  const { name, text, keywords } = sources[number];
  const isDump = name.endsWith(".low") || text.startsWith("; stepwell dump");
  const pattern = new RegExp(
    [
      `(?<comment>${isDump ? DUMP_COMMENTS : (COMMENTS[lang] ?? C_COMMENTS)})`,
      String.raw`(?<string>"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)')`,
      String.raw`(?<number>\d\w*(?:\.\d+)?)`,
      `(?<name>${WORD})`,
      String.raw`(?<space>\s+)|.`,
    ].join("|"),
    "gsu",
  );
  const lines = [[]];
  let offset = 0;
  for (const match of text.replace(/\n$/, "").matchAll(pattern)) {
    let kind = Object.keys(match.groups).find((group) => match.groups[group]) ?? "symbol";
    if (kind === "name" && keywords.includes(match[0])) kind = "keyword";
    match[0].split("\n").forEach((piece, index) => {
      if (index) lines.push([]);
      const start = index ? offset + 1 : offset;
      offset = start + [...piece].length;
      if (piece) lines.at(-1).push({ text: piece, kind, start, end: offset });
    });
  }
  return lines;
}
