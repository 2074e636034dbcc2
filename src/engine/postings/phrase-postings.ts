// The places where terms stand side by side, as the postings of one made-up term. Scans then treat a phrase
// as they treat a word.
import { isMarked } from '../../text/marks.js';
import { MAX_GAP, type Segment } from './segment.js';

/** Postings of one field, in the order of their items. */
interface Places {
  docs: number[];
  positions: number[];
  impacts: number[];
}

/** A run's postings that stand `least` to `most` words after one of `earlier`, or all of them. */
function follow(
  segment: Segment,
  run: number,
  earlier: Places | undefined,
  least: number,
  most: number,
): Places {
  const { runStarts, gaps, positions, impacts } = segment;
  const found: Places = { docs: [], positions: [], impacts: [] };
  for (let at = runStarts[run]!, end = runStarts[run + 1]!, doc = 0, from = 0; at < end; at++) {
    doc += gaps[at]!;
    if (impacts[at] === 0) continue;
    let follows = !earlier;
    if (earlier) {
      while (from < earlier.docs.length && earlier.docs[from]! < doc) from++;
      if (from === earlier.docs.length) break;
      for (let other = from; !follows && earlier.docs[other] === doc; other++) {
        const step = (positions[at]! - earlier.positions[other]!) & 0xff;
        follows = step >= least && step <= most;
      }
    }
    if (!follows) continue;
    found.docs.push(doc);
    found.positions.push(positions[at]!);
    found.impacts.push(impacts[at]!);
  }
  return found;
}

function runOf(
  { dictionary, termRuns, runFields }: Segment,
  term: string,
  field: number,
): number | undefined {
  const { from, longerFrom } = dictionary.startingWith(term);
  for (let run = termRuns[from]!; run < termRuns[longerFrom]!; run++)
    if (runFields[run] === field) return run;
  return undefined;
}

function placesOf(
  homes: readonly Segment[],
  terms: readonly string[],
  slack: number,
  field: number,
): Places | undefined {
  const runs = terms.map((term, at) => runOf(homes[at]!, term, field));
  if (runs.includes(undefined)) return undefined;
  let places: Places | undefined;
  // A marked stop word shares its position with the word after it.
  runs.forEach(
    (run, at) =>
      (places = follow(homes[at]!, run!, places, isMarked(terms[at - 1] ?? '') ? 0 : 1, 1 + slack)),
  );
  return places;
}

/**
 * A segment whose term 0 is the phrase, in the given fields. Its dictionary means nothing.
 * @param homes Per term, the segment that holds it. They are all of the same items.
 */
export function joinPhrase(
  homes: readonly Segment[],
  terms: readonly string[],
  slack: number,
  fields: readonly number[],
): Segment {
  const runStarts = [0];
  const runFields: number[] = [];
  const gaps: number[] = [];
  const impacts: number[] = [];
  const positions: number[] = [];
  const add = (gap: number, impact: number, position: number) => {
    gaps.push(gap);
    impacts.push(impact);
    positions.push(position);
  };
  for (const field of fields) {
    const places = placesOf(homes, terms, slack, field);
    if (!places?.docs.length) continue;
    places.docs.forEach((doc, at) => {
      let gap = doc - (places.docs[at - 1] ?? 0);
      for (; gap > MAX_GAP; gap -= MAX_GAP) add(MAX_GAP, 0, 0);
      add(gap, places.impacts[at]!, places.positions[at]!);
    });
    runFields.push(field);
    runStarts.push(gaps.length);
  }
  return {
    ...homes[0]!,
    runSizes: undefined,
    termRuns: Uint32Array.of(0, runFields.length),
    runStarts: Uint32Array.from(runStarts),
    runFields: Uint32Array.from(runFields),
    gaps: Uint16Array.from(gaps),
    impacts: Uint8Array.from(impacts),
    positions: Uint8Array.from(positions),
  };
}
