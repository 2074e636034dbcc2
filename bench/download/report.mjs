import { formatNumber, formatTime, percentile } from '../figures.mjs';
import { SLOW_LINE } from './host.mjs';

/** In kB, by the number of products. */
const ROWS = [
  ['opening', 'The opening page, with all counts', { 1e4: 40, 1e5: 60, 1e6: 80 }],
  ['hits', 'A link with two words: hits on screen', { 1e4: 100, 1e5: 300, 1e6: 2000 }],
  ['counts', 'The same, with all counts', { 1e4: 250, 1e5: 1200, 1e6: 10_000 }],
  ['typing', 'Typing those two words, letter by letter', { 1e4: 350, 1e5: 1800, 1e6: 14_000 }],
];
/** By the letters that start a file's name. */
const KINDS = {
  index: 'the head',
  t: 'terms',
  x: 'prefixes',
  p: 'positions',
  i: 'items',
  items: 'the list of items',
  c: 'columns',
};
const LIMITS = { rounds: 3, typoRounds: 5, changedShare: { 1e5: 0.02 }, cachedRatio: 1.3 };

const formatSize = (bytes) =>
  bytes < 1e6 ? `${formatNumber(bytes / 1e3)} kB` : `${formatNumber(bytes / 1e6)} MB`;
const formatShare = (share) => `${formatNumber(share * 100)}%`;
const judge = (value, limit, format = String) =>
  limit === undefined ? '' : `${format(limit)}${value > limit ? ', MISSED' : ''}`;

function visitAt(visits, share) {
  const bytes = percentile(
    visits.map((visit) => visit.bytes),
    share,
  );
  return visits.find((visit) => visit.bytes === bytes);
}

function describeFiles(visits) {
  const { files, kinds } = visitAt(visits, 0.95);
  const parts = Object.entries(kinds).sort(([, a], [, b]) => b - a);
  return `${files} files: ${parts.map(([kind, bytes]) => `${KINDS[kind] ?? kind} ${formatSize(bytes)}`).join(', ')}`;
}

function listRows({ size, aisle, pagefind }) {
  const both = (describe) => [describe(aisle), pagefind ? describe(pagefind) : ''];
  const spread = (values, format) =>
    `${format(percentile(values, 0.95))} (${format(percentile(values, 0.5))})`;
  const { change, cached } = aisle;
  const describeCost = (key) => {
    const ratio = cached.split[key] / cached.whole[key];
    return [
      `CPU time of a query with its files cached, against the whole index, ${key}`,
      `${formatTime(cached.split[key])} against ${formatTime(cached.whole[key])}: ${formatNumber(ratio)} times`,
      '',
      judge(ratio, LIMITS.cachedRatio),
    ];
  };
  return [
    ...ROWS.map(([key, label, targets]) => [
      label,
      ...both((side) =>
        spread(
          side[key].map(({ bytes }) => bytes),
          formatSize,
        ),
      ),
      judge(visitAt(aisle[key], 0.95).bytes, targets[size] && targets[size] * 1000, formatSize),
    ]),
    ...[
      ['rounds', 'Most rounds of requests for hits'],
      ['typoRounds', 'The same with a typo'],
    ].map(([key, label]) => [
      label,
      ...both((side) =>
        side[key].length > 0 ? `${Math.max(...side[key])} (${percentile(side[key], 0.5)})` : '',
      ),
      judge(Math.max(...aisle[key]), LIMITS[key]),
    ]),
    [
      `First results at ${SLOW_LINE.bitsPerSecond / 1e6} Mbit/s and ${SLOW_LINE.latencyMs} ms, code included`,
      ...both(({ slowMs }) => spread(slowMs, formatTime)),
      '',
    ],
    ['The whole folder', ...both(({ folder }) => `${formatSize(folder.bytes)} in ${folder.files} files`), ''],
    [
      'Changed by two prices',
      `${formatSize(change.bytes)} in ${change.files} files: ${formatShare(change.share)}`,
      '',
      judge(change.share, LIMITS.changedShare[size], formatShare),
    ],
    describeCost('p50'),
    describeCost('p95'),
  ];
}

export function report(contest) {
  const head = [
    [`${contest.size.toLocaleString('en')} products: p95 (p50)`, 'Aisle', 'Pagefind', 'Target'],
    Array(4).fill('---'),
  ];
  return [
    ...[...head, ...listRows(contest)].map((cells) => `| ${cells.join(' | ')} |`),
    '',
    ...(contest.skipped ? [`Pagefind was skipped: ${contest.skipped}`, ''] : []),
    "Aisle's files at p95:",
    ...ROWS.map(([key, label]) => `- ${label}. ${describeFiles(contest.aisle[key])}.`),
    '',
  ].join('\n');
}
