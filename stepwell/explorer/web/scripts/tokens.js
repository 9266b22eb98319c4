// Split a stage's lines into tokens, and draw them in colour.

import { element, hueOf } from "explorer/elements.js";
import { tags, target } from "explorer/program.js";

const STRING = String.raw`(?<string>"(?:[^"\\]|\\.)*")`;
const SPACE_OR_BRACKET = String.raw`(?<space>\s+)|(?<bracket>[()[\]])`;
const DUMP = new RegExp(String.raw`${SPACE_OR_BRACKET}|${STRING}|[^\s()[\]"]+|.`, "gsu");
const LISTING = new RegExp(
  String.raw`${SPACE_OR_BRACKET}|${STRING}|(?<comment>;;.*|(?<=^\s*)# .*)|[^\s()[\]",]+|.`,
  "gsu",
);
const NUMBER = /^\$?[-+]?(\d[\d.]*(e[-+]?\d+)?|0x[\da-f]+)$|^(true|false)$/;
const REGISTER = /^%(r[a-d]x|r[sd]i|r[sb]p|r\d+[dwb]?|e\w\w|xmm\d+|[a-d][lx]|[sd]il?|[sb]pl?)$/;
const TYPE = /^([iuf](8|16|32|64)|bool|unit)$/;

/** Each token has its `text`, its `kind` and the number of its `span`. */
export function tokensOf(line, isListing) {
  const tokens = [];
  let run = 0;
  let runEnd = line.runs[0]?.length;
  for (const match of line.text.matchAll(isListing ? LISTING : DUMP)) {
    while (match.index >= runEnd) runEnd += line.runs[(run += 2)].length;
    const group = Object.keys(match.groups).find((name) => match.groups[name]);
    const kind = group ?? (isListing ? kindInListing : kindInDump)(match[0], tokens);
    tokens.push({ text: match[0], kind, span: line.runs[run + 1] });
  }
  return tokens;
}

function kindInDump(word, earlier) {
  if (word.startsWith(":")) return "attribute";
  if (NUMBER.test(word)) return "number";
  if (REGISTER.test(word)) return "register";
  if (TYPE.test(word)) return "type";
  return earlier.at(-1)?.text === "(" && tags.has(word) ? "keyword" : "name";
}

function kindInListing(word, earlier) {
  const isFirst = earlier.every((token) => token.kind === "space");
  if (isFirst && word.endsWith(":")) return "label";
  if (target === "i386") {
    if (isFirst) return "comment"; // the address
    return word.includes("/opcode") ? "keyword" : word.includes("/") ? "name" : "number";
  }
  if (isFirst) return word.startsWith(".") ? "attribute" : "keyword";
  if (earlier.at(-1).text === "(" && /^[a-z]/.test(word)) return "keyword";
  return word === "," ? "bracket" : kindInDump(word, earlier);
}

const MAX_HANGING = 20;

export const widthOf = (space) => space.replaceAll("\t", "    ").length;

/** Makes a line that wraps go on a little to the right of where it starts. */
export function hangFrom(drawn, indent) {
  drawn.style.setProperty("--hanging", `${Math.min(indent, MAX_HANGING) + 2}ch`);
}

/** A line of `part`. `marked` holds the indices of the tokens that changed. */
export function drawLine(line, part, { isListing = false, marked = null, dedent = 0 } = {}) {
  const drawn = element("div.line");
  let indent = 0;
  tokensOf(line, isListing).forEach((token, index) => {
    if (index === 0 && token.kind === "space") {
      indent = Math.max(widthOf(token.text) - dedent, 0);
      drawn.append(" ".repeat(indent));
      return;
    }
    const piece = element(`span.${token.kind}`, { textContent: token.text });
    piece.dataset.span = token.span;
    const joinsMarks = token.kind === "space" && marked?.has(index - 1) && marked.has(index + 1);
    if (marked?.has(index) || joinsMarks) piece.classList.add("changed");
    const region = part.regions.get(isListing ? token.text.replace("$", "") : token.text);
    if (region !== undefined) {
      piece.classList.add("region");
      piece.style.setProperty("--hue", hueOf(region));
    }
    drawn.append(piece);
  });
  hangFrom(drawn, indent);
  return drawn;
}
