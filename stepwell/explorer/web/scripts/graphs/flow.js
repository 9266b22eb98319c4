// A function's control-flow graph, with each block's code in its box.

import { element, svgElement } from "explorer/elements.js";
import { functionToDraw } from "explorer/graphs/choice.js";
import { layOut } from "explorer/graphs/layers.js";
import { light, lightingOf } from "explorer/origins.js";
import { drawLine } from "explorer/tokens.js";

const MOST_BLOCKS = 600;
const EDGE_KINDS = { then: "then", otherwise: "otherwise", back: "back to a loop's head" };

const legend = () =>
  Object.entries(EDGE_KINDS).map(([kind, text]) => element(`span.edge.${kind}`, {}, text));

export function drawFlow(root) {
  const part = functionToDraw(root, "flow", "control-flow graph", legend);
  if (!part) return;
  if (part.flow.length > MOST_BLOCKS) {
    root.append(element("p.notice", {}, `Its ${part.flow.length} blocks are too many to draw.`));
    return;
  }
  const drawn = part.flow.map((block) => drawBlock(block, part));
  const canvas = element("div.flow", {}, drawn);
  const frame = root.appendChild(element("div.canvas", { tabIndex: 0 }, canvas));
  const { boxes, edges, width, height } = layOut(
    part.flow.map(({ successors }, index) => {
      const { offsetWidth, offsetHeight } = drawn[index];
      return { successors, width: offsetWidth, height: offsetHeight };
    }),
  );
  boxes.forEach((box, index) => {
    Object.assign(drawn[index].style, { left: `${box.x - box.width / 2}px`, top: `${box.top}px` });
  });
  Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
  const arrows = edges.map((edge) => drawEdge(edge, boxes, part.flow[edge.from].successors.length));
  canvas.prepend(svgElement("svg", { width, height }, arrows));
  addZoom(root, frame, canvas, width);

  const relight = () => light(canvas, lightingOf([part]));
  relight();
  const focus = canvas.querySelector(".lit")?.closest(".block") ?? drawn[0];
  focus.scrollIntoView({ block: "nearest", inline: "center" });
  return { relight };
}

function drawBlock({ label, start, end }, part) {
  const [first, ...rest] = part.lines.slice(start, end);
  const column = first.text.indexOf("(");
  const lines = [first, ...rest].map((line) => drawLine(line, part, { dedent: column + 2 }));
  for (const token of [...lines[0].children]) {
    token.remove(); // up to the label, which heads the box
    if (token.textContent === label && token.matches(".name, .string")) break;
  }
  if (!lines[0].textContent.trim()) lines.shift();
  return element("div.block.code", {}, element("div.block-label", {}, label), lines);
}

function drawEdge(edge, boxes, choices) {
  const points = edge.points ?? loopBeside(boxes[edge.from]);
  const curve = (to, index) => {
    const from = points[index];
    const middle = (from.y + to.y) / 2;
    return `C${from.x},${middle} ${to.x},${middle} ${to.x},${to.y}`;
  };
  const d = `M${points[0].x},${points[0].y} ${points.slice(1).map(curve).join(" ")}`;
  const tip = edge.isBack ? points[0] : points.at(-1);
  const barb = edge.isBack ? 8 : -8;
  const branch = choices === 2 ? ["then", "otherwise"][edge.choice] : "";
  return svgElement(
    "g",
    { class: `edge ${branch} ${edge.isBack ? "back" : ""}` },
    svgElement("path", { d }),
    svgElement("polygon", {
      points: `${tip.x},${tip.y} ${tip.x - 4},${tip.y + barb} ${tip.x + 4},${tip.y + barb}`,
    }),
  );
}

/** The way of an edge from a block to itself: a dip below its corner. */
function loopBeside({ x, width, top, height }) {
  const [right, bottom] = [x + width / 2, top + height];
  return [
    { x: right - 8, y: bottom },
    { x: right - 18, y: bottom + 24 },
    { x: right - 28, y: bottom },
  ];
}

function addZoom(root, frame, canvas, width) {
  const fitting = Math.min(1, (frame.clientWidth - 60) / width);
  const zoom = element("input", { type: "range", min: 0.2, max: 1.2, step: 0.01 });
  zoom.value = Math.max(fitting, 0.7);
  zoom.oninput = () => (canvas.style.zoom = zoom.value);
  zoom.oninput();
  root.append(element("label.footer", {}, "Zoom ", zoom));
}
