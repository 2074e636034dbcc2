// The storefront's times as Markdown.
import { formatNumber, formatTime, percentile } from '../figures.mjs';
import { table } from '../report.mjs';

const ofKind = ({ times }, kind) => times.filter((time) => time.kind === kind);
const timeAt = (run, kind, share) =>
  percentile(
    ofKind(run, kind).map(({ ms }) => ms),
    share,
  );

const FIGURES = [
  ...['keystroke', 'typo'].flatMap((kind) =>
    [50, 95].map((rank) => ({ label: `${kind}, p${rank}`, read: (run) => timeAt(run, kind, rank / 100) })),
  ),
  { label: 'slowest while warming up', read: ({ warmUp }) => Math.max(...warmUp.map(({ ms }) => ms)) },
];

/** A build that finds nothing may be quick for that reason alone. */
function countFound(run, kind) {
  const times = ofKind(run, kind);
  return `${times.filter(({ total }) => total > 0).length} of ${times.length}`;
}

function catalogRows({ catalog, runs }) {
  const [own, baseline] = runs;
  return [
    ...FIGURES.map(({ label, read }) => [
      `${catalog}: ${label}`,
      ...runs.map((run) => formatTime(read(run))),
      ...(baseline ? [formatNumber(read(own) / read(baseline))] : []),
    ]),
    ...['keystroke', 'typo'].map((kind) => [
      `${catalog}: ${kind}s with results`,
      ...runs.map((run) => countFound(run, kind)),
      ...(baseline ? ['–'] : []),
    ]),
  ];
}

export function reportStorefront({ size, catalogs }) {
  const hasBaseline = catalogs[0].runs.length > 1;
  const header = ['Figure', 'Aisle', ...(hasBaseline ? ['Baseline', 'Aisle ÷ baseline'] : [])];
  const title = `## The storefront's search, ${size.toLocaleString('en')} items`;
  return `${title}\n\n${table(header, catalogs.flatMap(catalogRows))}`;
}
