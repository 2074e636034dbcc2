import { foldPhrase } from './fold.js';
import { splitPieces, type Piece } from './pieces.js';

function addTo<T>(map: Map<string, T[]>, key: string, value: T): void {
  const values = map.get(key);
  if (!values) map.set(key, [value]);
  else if (!values.includes(value)) values.push(value);
}

/** Groups of words or phrases that mean the same. */
export class Synonyms {
  /** Keyed by a member's pieces run together, so that `t-shirt`, `t shirt` and `tshirt` are one member. */
  readonly #groupsByText = new Map<string, number[]>();
  readonly #starts = new Set<string>();
  readonly #groupsByValue = new Map<string, number[]>();

  constructor(readonly groups: readonly (readonly string[])[]) {
    groups.forEach((members, group) => {
      for (const member of members) {
        addTo(this.#groupsByValue, foldPhrase(member), group);
        const text = splitPieces(member).reduce((joined, piece) => joined + piece.term, '');
        addTo(this.#groupsByText, text, group);
        for (let length = 1; length <= text.length; length++) this.#starts.add(text.slice(0, length));
      }
    });
  }

  /** Every member, as a folded whole value. */
  values(): Iterable<string> {
    return this.#groupsByValue.keys();
  }

  /** The groups that a folded whole value is a member of. */
  groupsOf(value: string): readonly number[] {
    return this.#groupsByValue.get(value) ?? [];
  }

  /** The groups that share a member with any group of a folded whole value. */
  groupsMeeting(value: string): number[] {
    const members = this.groupsOf(value).flatMap((group) => this.groups[group]!);
    return [...new Set(members.flatMap((member) => this.groupsOf(foldPhrase(member))))];
  }

  mayStartWith(term: string): boolean {
    return this.#starts.has(term);
  }

  /** Reports each run of pieces that spells a member. */
  find(pieces: readonly Piece[], visit: (group: number, first: number, last: number) => void): void {
    for (let first = 0; first < pieces.length; first++) {
      let text = '';
      for (let last = first; last < pieces.length; last++) {
        text += pieces[last]!.term;
        if (!this.#starts.has(text)) break;
        for (const group of this.#groupsByText.get(text) ?? []) visit(group, first, last);
      }
    }
  }
}
