// Lay out a control-flow graph in layers, after Sugiyama. An edge that spans layers gets a thin
// node of its own in each one between, so that it runs beside the blocks and not through them.

const LAYER_GAP = 44;
const NODE_GAP = 26;
const SWEEPS = 6;

/**
 * Takes each block's `width`, `height` and `successors`; block 0 is the entry. Gives the `boxes` of
 * the blocks, and `edges` whose `points` run from top to bottom.
 */
export function layOut(blocks) {
  const boxes = blocks.map(({ width, height }) => ({ width, height, up: [], down: [] }));
  const { edges, order } = searchDepthFirst(blocks);
  const leaving = Map.groupBy(edges, (edge) => edge.upper);
  const layerOf = blocks.map(() => 0);
  for (const block of order) {
    for (const { lower } of leaving.get(block) ?? []) {
      if (lower !== block) layerOf[lower] = Math.max(layerOf[lower], layerOf[block] + 1);
    }
  }
  const layers = [];
  for (const block of order) (layers[layerOf[block]] ??= []).push(boxes[block]);
  for (const edge of edges.filter(({ upper, lower }) => upper !== lower)) {
    edge.chain = [boxes[edge.upper]];
    for (let layer = layerOf[edge.upper] + 1; layer < layerOf[edge.lower]; layer++) {
      edge.chain.push({ width: 0, height: 0, up: [], down: [], isThin: true });
      layers[layer].push(edge.chain.at(-1));
    }
    edge.chain.push(boxes[edge.lower]);
    edge.links = edge.chain.slice(1).map((lower, index) => ({ upper: edge.chain[index], lower }));
    for (const link of edge.links) {
      link.upper.down.push(link);
      link.lower.up.push(link);
    }
  }
  placeAcross(layers);
  const size = placeDown(layers);
  for (const edge of edges) edge.points = edge.links?.flatMap(endsOf);
  return { boxes, edges, ...size };
}

/** Finds the edges that close loops, and turns them over, which leaves an order of the blocks. */
function searchDepthFirst(blocks) {
  const [edges, finished, seen, open] = [[], [], new Set(), new Set()];
  for (const start of blocks.keys()) {
    const path = [];
    const enter = (block) => {
      path.push({ block, next: blocks[block].successors.length });
      seen.add(block);
      open.add(block);
    };
    if (!seen.has(start)) enter(start);
    while (path.length) {
      const top = path.at(-1);
      if (top.next === 0) {
        open.delete(top.block);
        finished.push(path.pop().block);
        continue;
      }
      const [from, choice] = [top.block, --top.next];
      const to = blocks[from].successors[choice];
      const isBack = open.has(to);
      edges.push({ from, choice, isBack, upper: isBack ? to : from, lower: isBack ? from : to });
      if (!seen.has(to)) enter(to);
    }
  }
  return { edges, order: finished.reverse() };
}

/** Sweeps down and up, moving each node towards the middle of its neighbours. */
function placeAcross(layers) {
  for (const layer of layers) spread(layer, () => 0);
  for (let sweep = 0; sweep <= SWEEPS; sweep++) {
    const isDown = sweep % 2 === 0;
    for (const layer of isDown ? layers : layers.toReversed()) {
      spread(layer, (node) => {
        const others = isDown ? node.up.map((l) => l.upper) : node.down.map((l) => l.lower);
        return others.length ? mean(others.map((other) => other.x)) : node.x;
      });
    }
  }
}

const mean = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;

/** Puts nodes as near to their wishes as they can be. Those that would overlap move as one. */
function spread(layer, wishOf) {
  for (const node of layer) node.wish = wishOf(node);
  layer.sort((one, other) => one.wish - other.wish);
  const clusters = [];
  let packed = 0;
  for (const node of layer) {
    node.packed = packed + node.width / 2;
    packed += node.width + (node.isThin ? NODE_GAP * 0.7 : NODE_GAP);
    let cluster = { nodes: [node], shift: node.wish - node.packed };
    while (clusters.at(-1)?.shift > cluster.shift) {
      const nodes = [...clusters.pop().nodes, ...cluster.nodes];
      cluster = { nodes, shift: mean(nodes.map((each) => each.wish - each.packed)) };
    }
    clusters.push(cluster);
  }
  for (const { nodes, shift } of clusters) for (const node of nodes) node.x = node.packed + shift;
}

function placeDown(layers) {
  const nodes = layers.flat();
  const left = nodes.reduce((least, node) => Math.min(least, node.x - node.width / 2), Infinity);
  let [top, width] = [0, 0];
  for (const layer of layers) {
    const height = Math.max(...layer.map((node) => node.height));
    for (const node of layer) {
      Object.assign(node, { x: node.x - left, top, layerBottom: top + height });
      width = Math.max(width, node.x + node.width / 2);
    }
    top += height + LAYER_GAP;
  }
  return { width, height: top - LAYER_GAP };
}

/** Links meet a block's side at even spaces, in the order of their other ends. */
function endsOf(link) {
  const port = (node, links, otherEnd) => {
    const sorted = links.toSorted((one, other) => one[otherEnd].x - other[otherEnd].x);
    return node.x + node.width * ((sorted.indexOf(link) + 1) / (links.length + 1) - 0.5);
  };
  const { upper, lower } = link;
  const x = port(upper, upper.down, "lower");
  return [
    { x, y: upper.top + upper.height },
    { x, y: upper.layerBottom },
    { x: port(lower, lower.up, "upper"), y: lower.top },
  ];
}
