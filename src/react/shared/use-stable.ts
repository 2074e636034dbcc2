import { useState } from 'react';
import { share } from '../../state/share.js';

/** Returns a function that gives back its last result for as long as it is given equal JSON. */
export function createKeeper() {
  let last: unknown;
  return <T>(value: T): T => {
    const kept = share(last, value);
    last = kept;
    return kept;
  };
}

/** Keeps the identity of JSON that is written inline, and so is new at each render. */
export function useStable<T>(value: T): T {
  const [keep] = useState(createKeeper);
  return keep(value);
}
