// The recording that `recording.py` and `tables.py` made, unpacked and linked up.

async function unpack(base64) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  return new Response(stream).json();
}

const recording = await unpack(document.getElementById("recording").textContent);

/** A line of some stage. Its `runs` alternate between text and the number of that text's span. */
class Line {
  #text;
  #spans;

  constructor(runs) {
    this.runs = runs;
  }

  get text() {
    return (this.#text ??= this.runs.filter((_, index) => index % 2 === 0).join(""));
  }

  /** Without those that only its white space has. */
  get spans() {
    const isSpanOfText = (_, index) => index % 2 === 1 && this.runs[index - 1].trim();
    return (this.#spans ??= this.runs.filter(isSpanOfText));
  }
}

/** A function or other definition at one stage, or the nameless text between two. */
class Part {
  #content;
  #spans;

  constructor(fields, allLines) {
    Object.assign(this, fields);
    this.lines = fields.lines.map((number) => allLines[number]);
    this.regions = new Map(Object.entries(fields.regions));
    this.isSupport = this.name.startsWith("%");
  }

  /** Its text, without the brackets that it has for being the first or last of a list. */
  get content() {
    this.#content ??= this.lines
      .map((line) => line.text)
      .join("\n")
      .replace(/^[ [(]+/, "")
      .replace(/(?<![\])])[\])]+$/, "");
    return this.#content;
  }

  get spans() {
    return (this.#spans ??= [...new Set(this.lines.flatMap((line) => line.spans))]);
  }
}

const lines = recording.lines.map((runs) => new Line(runs));
const parts = recording.parts.map((fields) => new Part(fields, lines));

/** Each stage is a list of parts. */
export const stages = recording.stages.map((numbers) => numbers.map((number) => parts[number]));

/** The passes, then the target's text. The first has no `before` if it reads source text. */
export const steps = recording.steps.map((step, index) => ({
  ...step,
  index,
  before: stages[index ? recording.steps[index - 1].stage : recording.firstStage] ?? null,
  after: stages[step.stage],
}));

/** Offsets count code points. An empty span stands for a whole file, so it leads nowhere. */
export const spans = recording.spans.map((span) =>
  span && span[1] < span[2] ? { source: span[0], start: span[1], end: span[2] } : null,
);

export const tags = new Set(recording.tags);

export const { sources, languages, lang, target, optimised } = recording;
