// What is reported, how it is read from a run, and what it should reach.
import { KINDS } from './workload.mjs';

export const GROWTH = { from: 100_000, to: 1_000_000, limit: 12 };
export const WRITE_SHARE_LIMIT = 0.01;

/** By nearest rank. */
export function percentile(values, share) {
  return [...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const formatNumber = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });
export const formatTime = (ms) => (ms < 1000 ? `${formatNumber(ms)} ms` : `${formatNumber(ms / 1000)} s`);
export const formatBytes = (bytes) => `${formatNumber(bytes / 1e6)} MB`;

function queryTime(share, kind) {
  return ({ times }) => {
    const chosen = times.filter((time) => !kind || time.kind === kind).map(({ ms }) => ms);
    return percentile(chosen, share);
  };
}

/** `targets` are for best peer ÷ Aisle, on 100,000 products and on Places. */
export const FIGURES = [
  { label: 'all queries, p50', read: queryTime(0.5), targets: { products: 20 }, grows: true },
  { label: 'all queries, p95', read: queryTime(0.95), targets: { products: 30, places: 10 }, grows: true },
  ...KINDS.map((kind) => ({
    label: `${kind}, p95`,
    kind,
    read: queryTime(0.95, kind),
    targets: { products: 10 },
  })),
  { label: 'slowest query while warming up', read: (run) => run.slowestColdMs },
  { label: 'build', read: (run) => run.buildMs, targets: { products: 3 }, grows: true },
  {
    label: 'memory',
    read: (run) => run.memoryBytes,
    format: formatBytes,
    targets: { products: 3 },
    grows: true,
  },
  { label: 'snapshot to first answer', read: (run) => run.reopenMs, targets: { products: 30 }, grows: true },
  {
    label: 'snapshot, gzipped',
    read: (run) => run.gzippedBytes,
    format: formatBytes,
    targets: { products: 1 },
  },
].map((figure) => ({ format: formatTime, targets: {}, ...figure }));
