/** A seeded source of choices (mulberry32), so that every run measures the same work. */
export function createRandom(seed) {
  let state = seed;

  function fraction() {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }

  const between = (low, high) => low + fraction() * (high - low);
  const integer = (low, high) => Math.floor(between(low, high + 1));
  const pick = (list) => list[integer(0, list.length - 1)];
  const normal = () => Math.sqrt(-2 * Math.log(1 - fraction())) * Math.cos(2 * Math.PI * fraction());

  /** Returns a picker that chooses the nth entry of `list` with a weight of 1/n. */
  function zipf(list) {
    let total = 0;
    const ceilings = Float64Array.from(list, (_, index) => (total += 1 / (index + 1)));
    return () => {
      const target = fraction() * total;
      let [low, high] = [0, list.length - 1];
      while (low < high) {
        const middle = (low + high) >>> 1;
        if (ceilings[middle] < target) low = middle + 1;
        else high = middle;
      }
      return list[low];
    };
  }

  return { fraction, between, integer, pick, normal, zipf };
}
