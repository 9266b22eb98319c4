// A function's interference graph, on a circle, coloured by the homes that its variables got.

import { counted, element, hueOf, notice, svgElement } from "explorer/elements.js";
import { functionToDraw } from "explorer/graphs/choice.js";

const MOST_EDGES = 20_000;
const NODE_SPACING = 17;
const LEAST_RADIUS = 190;
const MOST_WITH_LEVEL_LABELS = 18;
const CHARACTER_WIDTH = 7.3;

const legend = ({ interference: { variables, edges } }) =>
  `${counted(variables, "variable")}, ${counted(edges.length, "conflict")}`;

export function drawInterference(root) {
  const part = functionToDraw(root, "interference", "interference graph", legend);
  if (!part) return;
  const { names, variables, edges, homes } = part.interference;
  if (edges.length > MOST_EDGES) return root.append(notice("It has too many conflicts to draw."));
  const homeOf = new Map(Object.entries(homes));
  const places = [...new Set(homeOf.values())];
  const labels = names.map((name) => (homeOf.has(name) ? `${name} → ${homeOf.get(name)}` : name));
  const radius = Math.max(LEAST_RADIUS, (names.length * NODE_SPACING) / (2 * Math.PI));
  const angles = names.map((_, index) => (2 * Math.PI * index) / names.length - Math.PI / 2);
  const points = angles.map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]);

  const lines = edges.map(([one, other]) => {
    const [[x1, y1], [x2, y2]] = [points[one], points[other]];
    return svgElement("line", { x1, y1, x2, y2, class: other < variables ? "" : "to-register" });
  });
  const nodes = names.map((name, index) => {
    const label = drawLabel(labels[index], angles[index], names.length <= MOST_WITH_LEVEL_LABELS);
    const node = drawNode(points[index], index >= variables, label);
    const place = places.indexOf(index < variables ? homeOf.get(name) : name);
    node.classList.toggle("coloured", place >= 0);
    node.style.setProperty("--hue", hueOf(place));
    node.onpointerenter = node.onfocus = () => pointAt(index);
    node.onpointerleave = node.onblur = () => pointAt(null);
    return node;
  });
  const half = radius + 24 + CHARACTER_WIDTH * Math.max(...labels.map((label) => label.length));
  const viewBox = [-half, -half, 2 * half, 2 * half].join(" ");
  const graph = svgElement("svg", { class: "interference", viewBox }, lines, nodes);
  graph.style.minHeight = `${half * 1.4}px`;
  graph.style.setProperty("--faintness", Math.min(0.5, 12 / Math.sqrt(edges.length + 1) / 2));
  const footer = element("div.footer");
  root.append(element("div.canvas", {}, graph), footer);

  function pointAt(index) {
    const near = new Set(edges.filter((edge) => edge.includes(index)).flat());
    const neighbours = [...near].filter((each) => each !== index).map((each) => names[each]);
    graph.classList.toggle("pointing", index !== null);
    lines.forEach((line, number) => line.classList.toggle("near", edges[number].includes(index)));
    nodes.forEach((node, each) => node.classList.toggle("near", near.has(each) || each === index));
    footer.textContent =
      index === null
        ? "A line joins two that cannot share a home. Point at one to see its neighbours."
        : `${labels[index]} conflicts with ${neighbours.join(", ") || "nothing"}.`;
  }
  pointAt(null);
}

function drawNode([x, y], isRegister, label) {
  const shape = isRegister
    ? svgElement("rect", { x: -6, y: -6, width: 12, height: 12 })
    : svgElement("circle", { r: 7 });
  const transform = `translate(${x} ${y})`;
  return svgElement("g", { class: "node", tabindex: 0, transform }, shape, label);
}

/** Outside the circle: level where there is room, or else along the radius and right way up. */
function drawLabel(text, angle, isLevel) {
  const [across, down] = [Math.cos(angle), Math.sin(angle)];
  const isLeft = across < -0.01;
  const turn = isLevel ? 0 : (angle * 180) / Math.PI + (isLeft ? 180 : 0);
  const anchor = isLevel && Math.abs(across) < 0.01 ? "middle" : isLeft ? "end" : "start";
  const transform = `translate(${15 * across} ${17 * down}) rotate(${turn})`;
  return svgElement("text", { transform, "text-anchor": anchor, dy: "0.35em" }, text);
}
