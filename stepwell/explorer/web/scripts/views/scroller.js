// A long list of rows, drawn only as they come near the screen, with a ruler of its marks.

import { element } from "explorer/elements.js";

const CHUNK = 30;
const CHUNKS_DRAWN_AT_ONCE = 2;
const ROW_HEIGHT = 18;

export class Scroller {
  constructor(rows, drawRow, afterDrawing) {
    Object.assign(this, { rows, drawRow, afterDrawing, chunks: [] });
    this.list = element("div.rows.code", { tabIndex: 0 });
    this.ruler = element("div.ruler");
    this.element = element("div.scroller", {}, this.list, this.ruler);
    const observer = new IntersectionObserver(
      (entries) => entries.forEach((entry) => entry.isIntersecting && this.#draw(entry.target)),
      { root: this.list, rootMargin: "50% 0px" },
    );
    for (let first = 0; first < rows.length; first += CHUNK) {
      const chunk = element("div", { first });
      chunk.style.height = `${Math.min(CHUNK, rows.length - first) * ROW_HEIGHT}px`;
      this.chunks.push(this.list.appendChild(chunk));
      observer.observe(chunk);
    }
    this.chunks.slice(0, CHUNKS_DRAWN_AT_ONCE).forEach((chunk) => this.#draw(chunk));
  }

  #draw(chunk) {
    if (!chunk || chunk.firstChild) return;
    chunk.append(...this.rows.slice(chunk.first, chunk.first + CHUNK).map(this.drawRow));
    chunk.style.height = "";
    this.afterDrawing(chunk);
  }

  /** Brings a row to the upper part of the view, unless `ifHidden` and it is in view already. */
  scrollTo(index, { ifHidden = false } = {}) {
    const number = Math.floor(index / CHUNK);
    for (const near of [number - 1, number, number + 1]) this.#draw(this.chunks[near]);
    const top = this.chunks[number].children[index % CHUNK].offsetTop;
    const { scrollTop, clientHeight } = this.list;
    this.latest = index;
    if (ifHidden && top >= scrollTop && top < scrollTop + clientHeight * 0.8) return;
    this.list.scrollTop = top - clientHeight / 4;
  }

  /** The first rows of the stretches that pass the test, each with its length. */
  stretches(test) {
    const found = [];
    this.rows.forEach((row, index) => {
      if (!test(row)) return;
      const last = found.at(-1);
      if (last && last.start + last.length === index) last.length++;
      else found.push({ start: index, length: 1 });
    });
    return found;
  }

  /** Goes to the next stretch (1) or the previous one (-1), round and round. */
  jump(test, direction) {
    const starts = this.stretches(test).map((stretch) => stretch.start);
    if (direction < 0) starts.reverse();
    const next = starts.find((start) => (start - (this.latest ?? -1)) * direction > 0);
    if (starts.length) this.scrollTo(next ?? starts[0]);
  }

  /** `tests` maps a class of mark to the rows that get it. */
  markRuler(tests) {
    const share = (count) => `${(100 * count) / this.rows.length}%`;
    this.ruler.replaceChildren();
    if (this.list.scrollHeight <= this.list.clientHeight) return;
    for (const [kind, test] of Object.entries(tests)) {
      for (const { start, length } of this.stretches(test)) {
        const mark = element(`div.${kind}`, { onclick: () => this.scrollTo(start) });
        Object.assign(mark.style, { top: share(start), height: share(length) });
        this.ruler.append(mark);
      }
    }
  }
}
