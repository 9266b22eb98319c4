// A function's interference graph, on a circle, coloured by the homes that its variables got.

import { counted, element, hueOf, notice, svgElement } from "explorer/elements.js";
import { functionToDraw } from "explorer/graphs/choice.js";

const MOST_EDGES = 20_000;
const NODE_SPACING = 17;
const LEAST_RADIUS = 190;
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
    const node = drawNode(labels[index], angles[index], radius, index >= variables);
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

/** A variable is round and a register square. Labels point outwards, and are never upside down. */
function drawNode(label, angle, radius, isRegister) {
  const shape = isRegister
    ? svgElement("rect", { x: -6, y: -6, width: 12, height: 12 })
    : svgElement("circle", { r: 7 });
  const isLeft = Math.cos(angle) < -0.01;
  const placing = isLeft ? { x: -13, transform: "rotate(180)", "text-anchor": "end" } : { x: 13 };
  const transform = `rotate(${(angle * 180) / Math.PI}) translate(${radius})`;
  const text = svgElement("text", { ...placing, dy: "0.35em" }, label);
  return svgElement("g", { class: "node", tabindex: 0, transform }, shape, text);
}
