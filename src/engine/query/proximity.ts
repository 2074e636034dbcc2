import { grow, type Docs } from '../arrays.js';
import type { TermRange } from '../postings/scan.js';
import type { TextPlan } from './text-plan.js';

/** Two words side by side in the other order count for this much. */
const REVERSED = 0.5;

// The places of the earlier word of a pair, as a chain of nodes per item.
const NOT_ASKED = 0;
const NO_NODE = 1;
let firstNodes = new Int32Array(0);
let nodes = new Int32Array(0);
const [NEXT, FIELD, POSITION, NODE_SIZE] = [0, 1, 2, 3];

function forEachPosting(
  ranges: readonly TermRange[],
  owners: Uint8Array,
  fields: readonly number[],
  visit: (doc: number, field: number, position: number) => void,
): void {
  const asked = firstNodes;
  for (const { segment, from, to, weights } of ranges) {
    const { runStarts, runFields, gaps, impacts, positions, termRuns, id } = segment;
    for (let run = termRuns[from]!; run < termRuns[to]!; run++) {
      const field = runFields[run]!;
      if (weights[field] === 0 || !fields.includes(field)) continue;
      const end = runStarts[run + 1]! | 0;
      for (let at = runStarts[run]! | 0, doc = 0; at < end; at++) {
        // Few items are asked about, so postings are passed over four at a time.
        for (; at + 4 < end; at += 4) {
          const a = doc + gaps[at]!;
          const b = a + gaps[at + 1]!;
          const c = b + gaps[at + 2]!;
          const d = c + gaps[at + 3]!;
          if ((asked[a]! | asked[b]! | asked[c]! | asked[d]!) !== NOT_ASKED) break;
          doc = d;
        }
        doc += gaps[at]!;
        if (asked[doc] !== NOT_ASKED && impacts[at] !== 0 && owners[doc] === id)
          visit(doc, field, positions[at]!);
      }
    }
  }
}

/**
 * For each of some items, from 0 to 1: how far the query's neighbouring words are neighbours in it too.
 * A pair counts for more in a field with a higher boost.
 */
export function measureProximity(
  plan: TextPlan,
  wordRanges: readonly TermRange[][],
  docs: Docs,
  docCount: number,
) {
  const { owners } = plan.index.words;
  const shares = Float64Array.from(plan.fields, (field) => (field?.boost ?? 0) / plan.topBoost);
  const proximities = new Float64Array(docs.length);
  const isPlanned = plan.query.planned !== undefined;
  const fields = plan.placedFields;
  const pairScores = new Map<number, number>();
  firstNodes = grow(firstNodes, docCount);

  for (let word = 1; word < wordRanges.length; word++) {
    for (let index = 0; index < docs.length; index++) firstNodes[docs[index]!] = NO_NODE;
    let used = NODE_SIZE;
    forEachPosting(wordRanges[word - 1]!, owners, fields, (doc, field, position) => {
      if (used + NODE_SIZE > nodes.length) nodes = grow(nodes, used + NODE_SIZE);
      nodes[used + NEXT] = firstNodes[doc]!;
      nodes[used + FIELD] = field;
      nodes[used + POSITION] = position;
      firstNodes[doc] = used;
      used += NODE_SIZE;
    });
    pairScores.clear();
    forEachPosting(wordRanges[word]!, owners, fields, (doc, field, position) => {
      for (let node = firstNodes[doc]!; node !== NO_NODE; node = nodes[node + NEXT]!) {
        // In a planned text, one term may answer both words: "sunglasses".
        const step = (position - nodes[node + POSITION]!) & 0xff || Number(isPlanned);
        if (nodes[node + FIELD] !== field || (step !== 1 && step !== 0xff)) continue;
        pairScores.set(doc, Math.max(pairScores.get(doc) ?? 0, shares[field]! * (step === 1 ? 1 : REVERSED)));
      }
    });
    for (let index = 0; pairScores.size > 0 && index < docs.length; index++) {
      proximities[index]! += (pairScores.get(docs[index]!) ?? 0) / (wordRanges.length - 1);
    }
  }
  for (let index = 0; index < docs.length; index++) firstNodes[docs[index]!] = NOT_ASKED;
  return proximities;
}
