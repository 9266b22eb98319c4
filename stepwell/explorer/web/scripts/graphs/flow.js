// A function's control-flow graph, with each block's code in its box.

import { element, notice, svgElement } from "explorer/elements.js";
import { functionToDraw } from "explorer/graphs/choice.js";
import { layOut } from "explorer/graphs/layers.js";
import { light, lightingOf } from "explorer/origins.js";
import { drawLine } from "explorer/tokens.js";

const MOST_BLOCKS = 1000;
const MOST_BLOCKS_WITH_CODE = 30;
const LEAST_ZOOM = 0.6; // at first, even if the graph is then wider than the view
const EDGE_KINDS = { then: "then", otherwise: "otherwise", back: "back to a loop's head" };

const legend = () =>
  Object.entries(EDGE_KINDS).map(([kind, text]) => element(`span.edge.${kind}`, {}, text));

let wantsCode = null; // once the reader has said

export function drawFlow(root) {
  const part = functionToDraw(root, "flow", "control-flow graph", legend);
  if (!part) return;
  if (part.flow.length > MOST_BLOCKS) {
    return root.append(notice(`Its ${part.flow.length} blocks are too many to draw.`));
  }
  const checked = wantsCode ?? part.flow.length <= MOST_BLOCKS_WITH_CODE;
  const withCode = element("input", { type: "checkbox", checked });
  const zoom = element("input", { type: "range", min: 0.2, max: 1.2, step: 0.01 });
  const frame = element("div.canvas", { tabIndex: 0 });
  const controls = [
    ["Zoom ", zoom],
    [withCode, " Code in the blocks"],
  ];
  root.append(
    frame,
    element(
      "div.footer",
      {},
      controls.map((each) => element("label", {}, each)),
    ),
  );

  const relight = () => light(frame, lightingOf([part]));
  function redraw() {
    const graph = drawGraph(frame, part, withCode.checked);
    zoom.value = Math.max(Math.min(1, (frame.clientWidth - 60) / graph.offsetWidth), LEAST_ZOOM);
    zoom.oninput = () => (graph.style.zoom = zoom.value);
    zoom.oninput();
    relight();
    const focus = graph.querySelector(".block:has(.lit)") ?? graph.querySelector(".block");
    focus.scrollIntoView({ block: "nearest", inline: "center" });
  }
  withCode.onchange = () => {
    wantsCode = withCode.checked;
    redraw();
  };
  redraw();
  return { relight };
}

/** The blocks are drawn first, so that the layout can go by their sizes. */
function drawGraph(frame, part, withCode) {
  const drawn = part.flow.map((block) => drawBlock(block, part));
  const graph = element(withCode ? "div.flow" : "div.flow.labels-only", {}, drawn);
  frame.replaceChildren(graph);
  const { boxes, edges, width, height } = layOut(
    part.flow.map(({ successors }, index) => {
      const { offsetWidth, offsetHeight } = drawn[index];
      return { successors, width: offsetWidth, height: offsetHeight };
    }),
  );
  boxes.forEach((box, index) => {
    Object.assign(drawn[index].style, { left: `${box.x - box.width / 2}px`, top: `${box.top}px` });
  });
  Object.assign(graph.style, { width: `${width}px`, height: `${height}px` });
  const arrows = edges.map((edge) => drawEdge(edge, boxes, part.flow[edge.from].successors.length));
  graph.prepend(svgElement("svg", { width, height }, arrows));
  return graph;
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
  const title = lines.map((line) => line.textContent).join("\n");
  return element("div.block.code", {}, element("div.block-label", { title }, label), lines);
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
