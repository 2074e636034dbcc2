import { splitPieces } from '../text/pieces.js';

/** A word or phrase as its folded terms. */
export type Member = readonly string[];

const readMembers = (list: string): Member[] =>
  list.split(',').map((member) => splitPieces(member.replace(/['’]s\b/g, 's')).map(({ term }) => term));

/** A language's built-in synonyms. A member is found by its terms run together, however it is spaced. */
export class Thesaurus {
  readonly #others = new Map<string, Member[]>();
  /** Every member that has synonyms, by its terms run together. */
  readonly members = new Map<string, Member>();

  constructor(groups: readonly string[] = []) {
    for (const group of groups) {
      const [typed = [], found = typed] = group.split('>').map(readMembers);
      for (const member of typed) {
        const key = member.join('');
        this.members.set(key, member);
        this.#others.set(key, [...this.synonymsOf(key), ...found.filter((other) => other !== member)]);
      }
    }
  }

  synonymsOf(key: string): readonly Member[] {
    return this.#others.get(key) ?? [];
  }
}
