// Match up two sequences of strings.

const MAX_CELLS = 250_000;
const MAX_CELLS_WITHOUT_ANCHORS = 10_000;

/**
 * The pairs of indices, in order, whose scores add up highest; pairs that score 0 are left out.
 * This takes `n * m` steps, so longer sequences are cut in half and matched piece by piece.
 */
export function bestPairs(n, m, score) {
  if (n * m > MAX_CELLS) {
    const [i, j] = [n >> 1, m >> 1];
    const rest = bestPairs(n - i, m - j, (a, b) => score(a + i, b + j));
    return [...bestPairs(i, j, score), ...rest.map(([a, b]) => [a + i, b + j])];
  }
  const best = Array.from({ length: n + 1 }, () => new Float32Array(m + 1));
  for (let i = n - 1; i >= 0; i--) {
    for (let j = m - 1; j >= 0; j--) {
      best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + score(i, j));
    }
  }
  const pairs = [];
  for (let i = 0, j = 0; i < n && j < m;) {
    const gain = score(i, j);
    if (gain > 0 && best[i][j] === Math.fround(best[i + 1][j + 1] + gain)) pairs.push([i++, j++]);
    else if (best[i][j] === best[i + 1][j]) i++;
    else j++;
  }
  return pairs;
}

/** The pairs of indices of a long common subsequence. */
export function equalPairs(before, after) {
  const isLong = before.length * after.length > MAX_CELLS_WITHOUT_ANCHORS;
  const anchors = isLong ? uniqueAnchors(before, after) : [];
  if (!anchors.length) {
    return bestPairs(before.length, after.length, (i, j) => Number(before[i] === after[j]));
  }
  return fillGaps(anchors, before.length, after.length, (i, iEnd, j, jEnd) =>
    equalPairs(before.slice(i, iEnd), after.slice(j, jEnd)),
  );
}

/** Adds to `pairs` what `match` finds in each gap between them, counting from the gap's start. */
export function fillGaps(pairs, n, m, match) {
  const all = [];
  let [i, j] = [0, 0];
  for (const [iEnd, jEnd] of [...pairs, [n, m]]) {
    if (i < iEnd && j < jEnd) {
      for (const [a, b] of match(i, iEnd, j, jEnd)) all.push([a + i, b + j]);
    }
    all.push([iEnd, jEnd]);
    [i, j] = [iEnd + 1, jEnd + 1];
  }
  return all.slice(0, -1);
}

/** As in patience diff: the longest ordered chain of the items that occur once on each side. */
function uniqueAnchors(before, after) {
  const [inBefore, inAfter] = [before, after].map((items) => {
    const places = new Map();
    items.forEach((item, index) => places.set(item, places.has(item) ? -1 : index));
    return places;
  });
  const chains = []; // for each length, the chain of that length that ends earliest
  for (const [item, i] of inBefore) {
    const j = inAfter.get(item) ?? -1;
    if (i < 0 || j < 0) continue;
    let [low, high] = [0, chains.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (chains[middle].pair[1] < j) low = middle + 1;
      else high = middle;
    }
    chains[low] = { pair: [i, j], earlier: chains[low - 1] };
  }
  const anchors = [];
  for (let chain = chains.at(-1); chain; chain = chain.earlier) anchors.push(chain.pair);
  return anchors.reverse();
}
