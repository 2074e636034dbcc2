import { formatBytes, formatNumber, formatTime, percentile } from '../figures.mjs';
import { table, verdict } from '../report.mjs';
import { SLOWDOWN } from './measure.mjs';

const TARGET_SIZE = 100_000;
const SMALL_SIZE = 1000;
const LONG_TASK_MS = 50;

const keystroke = (typing, share) =>
  typing &&
  percentile(
    typing.keystrokes.map(({ ms }) => ms),
    share,
  );
const formatTask = (ms) => (ms === 0 ? `under ${LONG_TASK_MS} ms` : formatTime(ms));
const slowed = `CPU ÷ ${SLOWDOWN}`;

/** Label, how it is read from a page's run, and how it is written. */
const OF_BOTH = [
  ['keystroke, p50', (run) => keystroke(run.typing, 0.5)],
  ['keystroke, p95', (run) => keystroke(run.typing, 0.95)],
  [`keystroke, p95, ${slowed}`, (run) => keystroke(run.slowTyping, 0.95)],
  ['first results, first visit', (run) => run.firstVisitMs],
  ['first results, cached', (run) => run.returnVisitMs],
  ['longest task, typing', (run) => run.typing.longestTask, formatTask],
  [`longest task, typing, ${slowed}`, (run) => run.slowTyping?.longestTask, formatTask],
  ['keystrokes measured', (run) => run.typing.keystrokes.length, String],
  ['of those, with results', (run) => run.typing.keystrokes.filter(({ total }) => total > 0).length, String],
];
const OF_AISLE = [
  [`keystroke, p95, ${slowed}, no worker`, (run) => keystroke(run.withoutWorker, 0.95)],
  ['longest task, dragging a slider', (run) => run.dragging?.slider, formatTask],
  ['longest task, panning the map', (run) => run.dragging?.map, formatTask],
  ['longest task, indexing a CSV', (run) => run.indexing?.longestTask, formatTask],
  ['first results from a CSV', (run) => run.indexing?.ms],
  ['snapshot, gzipped', (run) => run.download.snapshot, formatBytes],
  ['CSV, gzipped', (run) => run.download.csv, formatBytes],
];

function figures(contests, side, label, rows) {
  const cell = (run, read, format = formatTime) => (run && read(run) !== undefined ? format(read(run)) : '–');
  return table(
    [label, ...contests.map(({ size }) => `${size.toLocaleString('en')} items`)],
    rows.map(([name, read, format]) => [
      name,
      ...contests.map((contest) => cell(contest[side], read, format)),
    ]),
  );
}

function targets(contests) {
  const { aisle, alternative } = contests.find(({ size }) => size === TARGET_SIZE) ?? {};
  const small = contests.find(({ size }) => size === SMALL_SIZE)?.aisle;
  const p95 = (run) => keystroke(run.typing, 0.95);
  const atLeast = (label, ratio, least) => [
    label,
    formatNumber(ratio),
    verdict(`at least ${least}`, ratio >= least),
  ];
  const rows = [];
  if (alternative) {
    rows.push(atLeast('keystroke p95, alternative ÷ Aisle', p95(alternative) / p95(aisle), 10));
    rows.push(
      atLeast(
        'cached first results, alternative ÷ Aisle',
        alternative.returnVisitMs / aisle.returnVisitMs,
        20,
      ),
    );
  }
  if (aisle && small) {
    const growth = p95(aisle) / p95(small);
    rows.push([
      'keystroke p95 ÷ the same at 1,000 items',
      formatNumber(growth),
      verdict('at most 1.5', growth <= 1.5),
    ]);
  }
  if (aisle?.indexing) {
    const longest = Math.max(
      aisle.typing.longestTask,
      ...Object.values(aisle.dragging),
      aisle.indexing.longestTask,
    );
    rows.push([
      'longest main-thread task',
      formatTask(longest),
      verdict(`${LONG_TASK_MS} ms`, longest <= LONG_TASK_MS),
    ]);
  }
  return rows.length > 0 && table(['At 100,000 items', 'Measured', 'Target'], rows);
}

export function report(contests) {
  return [
    figures(contests, 'aisle', 'Aisle', [...OF_BOTH, ...OF_AISLE]),
    contests.some(({ alternative }) => alternative) &&
      figures(contests, 'alternative', 'InstantSearch on ItemsJS', OF_BOTH),
    targets(contests),
  ]
    .filter(Boolean)
    .join('\n\n');
}
