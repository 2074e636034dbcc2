// How well a search orders the products of a judged set.

export const DEPTH = 10;

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

function discountedGain(grades) {
  let gain = 0;
  for (const [at, grade] of grades.slice(0, DEPTH).entries()) gain += (2 ** grade - 1) / Math.log2(at + 2);
  return gain;
}

/** From 0 to 1, for the best order. A product that nobody judged counts 0, and a repeated one counts once. */
export function ndcg(ids, grades) {
  const judged = new Map(Object.entries(grades));
  const shown = [...new Set(ids)].map((id) => judged.get(id) ?? 0);
  return discountedGain(shown) / discountedGain([...judged.values()].sort((a, b) => b - a));
}

async function scoreTexts(search, asked) {
  const pages = [];
  for (const { text, grades } of asked) {
    const ids = await search(text);
    pages.push({ ndcg: ndcg(ids, grades), empty: ids.length === 0 ? 1 : 0 });
  }
  return average(pages);
}

const average = (scores) => ({
  ndcg: mean(scores.map((score) => score.ndcg)),
  empty: mean(scores.map((score) => score.empty)),
});

/** `search` gives a text's product ids, best first. Each kind of variant weighs the same in `variants`. */
export async function scoreSearch(search, queries) {
  const clean = await scoreTexts(search, queries);
  const byKind = new Map();
  for (const kind of new Set(queries.flatMap(({ variants = {} }) => Object.keys(variants)))) {
    const asked = queries.flatMap(({ variants, grades }) =>
      variants?.[kind] === undefined ? [] : { text: variants[kind], grades },
    );
    byKind.set(kind, await scoreTexts(search, asked));
  }
  return { clean, variants: byKind.size > 0 ? average([...byKind.values()]) : undefined, byKind };
}
