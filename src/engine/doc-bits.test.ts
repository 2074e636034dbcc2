import fc from 'fast-check';
import { expect, test } from 'vitest';
import { keepIn, listBits, subtract, toBits } from './doc-bits.js';

/** Sets from empty to full, since sparse and dense ones take different loops. */
const flags = fc
  .tuple(fc.nat(10), fc.array(fc.nat(9), { maxLength: 200, size: 'max' }))
  .map(([density, draws]) => draws.map((draw) => draw < density));

test('lists, filters and complements agree with a plain loop', () => {
  fc.assert(
    fc.property(flags, (isIn) => {
      const all = Uint32Array.from(isIn.keys());
      const inside = all.filter((doc) => isIn[doc]);
      const outside = all.filter((doc) => !isIn[doc]);
      const bits = toBits(inside, all.length);

      expect([...listBits(bits)]).toEqual([...inside]);
      expect([...keepIn(all, bits)]).toEqual([...inside]);
      expect([...keepIn(all, bits, 0)]).toEqual([...outside]);
      expect([...subtract(toBits(all, all.length), inside)]).toEqual([...outside]);
    }),
    { seed: 1, numRuns: 500 },
  );
});
