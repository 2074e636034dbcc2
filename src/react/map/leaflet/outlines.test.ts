import { expect, it } from 'vitest';
import { loadOutlines } from './outlines.js';

it.each(['coarse', 'fine'])(
  'draws no %s border across the world where a country meets 180°',
  async (detail) => {
    const outlines = await loadOutlines(detail);
    const jumps = outlines
      .flatMap(({ rings }) => rings)
      .flatMap((ring) =>
        ring.filter(({ lat, lon }, index) => lat > -89 && Math.abs(lon - ring.at(index - 1).lon) > 180),
      );
    expect(outlines.length).toBeGreaterThan(200);
    // Antarctica's ring alone goes round the world, and returns along the pole.
    expect(jumps).toEqual([]);
  },
);
