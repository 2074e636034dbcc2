import { InvalidFormatError } from '../wire/errors.js';
import { LIMITS } from '../wire/limits.js';
import type { MatchFieldJson, MatchJson } from '../wire/match-types.js';
import type { Attributes, Searchable } from './attributes.js';
import type { Options } from './parameters.js';
import type { Term } from './text.js';
import { anyCovers, covers } from './values.js';

/** What the opt-out settings leave to an attribute. */
export const abilitiesOf = (path: string, options: Options) => ({
  typos: !anyCovers(options.disableTypoToleranceOnAttributes, path),
  prefix: !anyCovers(options.disablePrefixOnAttributes, path),
  exact: !anyCovers(options.disableExactOnAttributes, path),
});

/** The searchable attributes, as far as `restrictSearchableAttributes` leaves them. */
function searchedAttributes(options: Options, { searchable }: Attributes): Searchable[] {
  const wanted = options.restrictSearchableAttributes;
  if (wanted.length === 0 || wanted.includes('*')) return searchable;
  return wanted.flatMap((name) => {
    const outer = searchable.find((one) => covers(one.name, name));
    const found = outer ? [{ ...outer, name }] : searchable.filter((one) => covers(name, one.name));
    if (found.length > 0) return found;
    throw new InvalidFormatError(`restrictSearchableAttributes: "${name}" is not in searchableAttributes.`);
  });
}

function fieldsOf(options: Options, attributes: Attributes): MatchFieldJson[] {
  const searched = searchedAttributes(options, attributes);
  const { disableTypoToleranceOnAttributes, disablePrefixOnAttributes, disableExactOnAttributes } = options;
  // An opt-out may name part of a searchable attribute, which then needs an entry of its own, and first.
  const parts = [
    ...disableTypoToleranceOnAttributes,
    ...disablePrefixOnAttributes,
    ...disableExactOnAttributes,
  ]
    .sort((a, b) => b.length - a.length)
    .flatMap((name) =>
      searched
        .filter((one) => covers(one.name, name))
        .slice(0, 1)
        .map((one) => ({ ...one, name })),
    );
  return [...parts, ...searched].map(({ name, rank, isOrdered }) => ({
    // A catalog's tree is searched by the names of its nodes, whatever their level.
    field: `searchable_metadata.${attributes.locate(name).level ? name.replace(/\.lvl\d+$/, '') : name}`,
    rank,
    ordered: isOrdered,
    ...abilitiesOf(name, options),
  }));
}

export function toMatch(
  terms: readonly Term[],
  options: Options,
  attributes: Attributes,
): MatchJson | undefined {
  const fields = fieldsOf(options, attributes);
  if (terms.length === 0) return undefined;
  const { typoTolerance } = options;
  return {
    terms: terms.map(({ presence, alternatives }) => ({
      presence,
      alternatives: alternatives.slice(0, LIMITS.entries).map(({ replaces, ...alternative }) => alternative),
    })),
    fields,
    ...(typeof typoTolerance === 'string' && { typo_levels: typoTolerance === 'min' ? 1 : 2 }),
  };
}
