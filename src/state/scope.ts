import { mapValues, type Scalar } from '../wire/json.js';
import type { Selections } from './search-state.js';

/** Fixed filters, with values as in the URL: `{ category: 'Men', price: '..50', brand: ['A', 'B'] }`. */
export type Scope = Readonly<Record<string, Scalar | readonly Scalar[] | undefined>>;

export function toSelections(scope: Scope | undefined): Selections {
  return mapValues(scope, (values) => [values ?? []].flat().map(String));
}
