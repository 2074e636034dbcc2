/** Places values on a track, from 0 to 1. Each gap between two edges takes the same room. */
export interface Scale {
  min: number;
  max: number;
  positionOf(value: number): number;
  /** The round value nearest to a position. The ends of the track give the exact bounds. */
  valueAt(position: number): number;
  /** The next round value above (1) or below (-1). */
  nudge(value: number, direction: number): number;
}

const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));
/** Twelve digits hide the error in products such as 3 × 0.1. */
const tidy = (value: number) => Number(value.toPrecision(12));
const STOPS = 100;

interface Histogram {
  edges: number[];
  counts: number[];
}

/** Gives each value a bar, where there are so few (bedrooms, say) that narrower bars would leave gaps. */
export function barPerStep({ edges, counts }: Histogram, step = 0): Histogram {
  const [min = 0, max = min] = [edges[0], edges.at(-1)];
  if (counts.some((_, bar) => (edges[bar + 1] ?? 0) - (edges[bar] ?? 0) >= step)) return { edges, counts };
  const barOf = (value: number) =>
    Math.min(
      counts.length - 1,
      edges.findLastIndex((edge) => edge <= value),
    );
  const length = Math.round((max - min) / step) + 1;
  return {
    edges: [min, max],
    counts: Array.from({ length }, (_, index) => counts[barOf(tidy(min + index * step))] ?? 0),
  };
}

/** `edges` rise from the lowest value to the highest, ever faster when values are skewed. */
export function createScale(edges: number[], smallestStep = 0): Scale {
  const gaps = edges.length - 1;
  const edge = (index: number) => edges[clamp(index, 0, gaps)] ?? 0;
  const [min, max] = [edge(0), edge(gaps)];
  const gapOf = (value: number) =>
    clamp(
      edges.findLastIndex((start) => start <= value),
      0,
      gaps - 1,
    );

  /** 1, 2 or 5 times a power of ten, near a hundredth of the track at this value. */
  function stepAt(value: number): number {
    const gap = gapOf(value);
    const rough = ((edge(gap + 1) - edge(gap)) * gaps || max - min) / STOPS;
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
    return smallestStep > 0 ? Math.ceil(tidy(step / smallestStep)) * smallestStep : step;
  }

  return {
    min,
    max,
    positionOf(value) {
      if (value <= min || value >= max) return value <= min ? 0 : 1;
      const gap = gapOf(value);
      return (gap + (value - edge(gap)) / (edge(gap + 1) - edge(gap))) / gaps;
    },
    valueAt(position) {
      if (position <= 0 || position >= 1 || min === max) return position <= 0 ? min : max;
      const gap = Math.floor(position * gaps);
      const exact = edge(gap) + (position * gaps - gap) * (edge(gap + 1) - edge(gap));
      const step = stepAt(exact);
      return clamp(tidy(Math.round(exact / step) * step), min, max);
    },
    nudge(value, direction) {
      if (min === max) return min;
      const step = stepAt(value);
      const stops = tidy(value / step);
      return clamp(
        tidy(((direction > 0 ? Math.floor(stops) : Math.ceil(stops)) + direction) * step),
        min,
        max,
      );
    },
  };
}
