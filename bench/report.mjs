// The results as Markdown.
import { readFileSync } from 'node:fs';
import { arch, cpus, totalmem, type } from 'node:os';
import { ENGINES } from './engines/index.mjs';
import { FIGURES, formatNumber, formatTime, GROWTH, percentile, WRITE_SHARE_LIMIT } from './figures.mjs';
import { KINDS } from './workload.mjs';

const NONE = '–';
const TARGET_SIZE = 100_000;
const FAULTS_SHOWN = 5;

const labelOf = (run) => ENGINES[run.name].label;
const aisleIn = (contest) => contest?.runs.find(({ name }) => name === 'aisle');
const lacks = (run, kind) => ENGINES[run.name].lacks?.includes(kind);
export const verdict = (target, isMet) => `${target}, ${isMet ? 'met' : '**missed**'}`;
const formatCount = (count) => count.toLocaleString('en');

export function table(header, rows) {
  const rule = header.map((_, column) => (column ? '--:' : '---'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function describeVersions(engines) {
  const versions = engines.map((name) => {
    const folder = name === 'aisle' ? '..' : `../node_modules/${ENGINES[name].package}`;
    const { version } = JSON.parse(readFileSync(new URL(`${folder}/package.json`, import.meta.url), 'utf8'));
    return `${ENGINES[name].label} ${version}`;
  });
  return versions.join(', ');
}

export function describeMachine(engines) {
  const hardware = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
  return `${hardware}; ${type()} ${arch()}; Node ${process.versions.node}. ${describeVersions(engines)}.`;
}

export const titleOf = ({ catalog, size }) => `${formatCount(size)} ${catalog}`;

function figureRow({ label, kind, read, format, targets }, contest) {
  const cells = contest.runs.map((run) => {
    if (read(run) === undefined) return NONE;
    return lacks(run, kind) ? `(${format(read(run))})` : format(read(run));
  });
  const aisle = aisleIn(contest);
  const peers = contest.runs.filter((run) => run !== aisle && !lacks(run, kind) && read(run) !== undefined);
  if (!aisle || read(aisle) === undefined || peers.length === 0) return [label, ...cells, NONE, NONE];
  const ratio = Math.min(...peers.map(read)) / read(aisle);
  const target = (contest.catalog === 'places' || contest.size === TARGET_SIZE) && targets[contest.catalog];
  return [label, ...cells, formatNumber(ratio), target ? verdict(target, ratio >= target) : NONE];
}

function agreementTable(runs) {
  const row = (kind) => [
    kind,
    ...runs.map(({ times, faults }) => {
      const asked = times.filter((time) => time.kind === kind).length;
      return `${asked - faults.filter((fault) => fault.kind === kind).length} of ${asked}`;
    }),
  ];
  return table(['Answers equal to brute force', ...runs.map(labelOf)], KINDS.map(row));
}

function describeWrites({ writeTimes, buildMs }, size) {
  const describe = (ms) => `${formatTime(ms)} (${formatNumber((100 * ms) / buildMs)}% of a build)`;
  const [median, p95] = [0.5, 0.95].map((share) => percentile(writeTimes, share));
  const target = verdict(`under ${WRITE_SHARE_LIMIT * 100}% at p95`, p95 / buildMs < WRITE_SHARE_LIMIT);
  const figures = `Changing one item and querying again: p50 ${describe(median)}, p95 ${describe(p95)}.`;
  return size === TARGET_SIZE ? `${figures} Target: ${target}.` : figures;
}

export function reportContest(contest) {
  const { runs, size } = contest;
  const aisle = aisleIn(contest);
  const header = ['Figure', ...runs.map(labelOf), 'Best peer ÷ Aisle', 'Target'];
  const faults = aisle?.faults.slice(0, FAULTS_SHOWN) ?? [];
  const rows = FIGURES.map((figure) => figureRow(figure, contest));
  return [
    `## ${titleOf(contest)}`,
    table(header, rows),
    runs.some(({ name }) => ENGINES[name].lacks) &&
      'A time in brackets is left out of the ratio: that engine cannot answer that kind of query.',
    aisle?.writeTimes && describeWrites(aisle, size),
    agreementTable(runs),
    ...runs.map((run) => run.failure && `**${labelOf(run)} failed**: ${run.failure}.`),
    ...faults.map(({ request, fault }) => `**Aisle is wrong** on \`${JSON.stringify(request)}\`: ${fault}.`),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** Nothing, unless Aisle ran at both sizes. */
export function reportGrowth(contests) {
  const [small, large] = [GROWTH.from, GROWTH.to].map((wanted) =>
    aisleIn(contests.find(({ catalog, size }) => catalog === 'products' && size === wanted)),
  );
  if (!small || !large || small.failure || large.failure) return undefined;
  const rows = FIGURES.filter(({ grows }) => grows).map(({ label, read, format }) => {
    const growth = read(large) / read(small);
    const target = verdict(`at most ${GROWTH.limit}`, growth <= GROWTH.limit);
    return [label, format(read(small)), format(read(large)), formatNumber(growth), target];
  });
  const header = ['Figure', formatCount(GROWTH.from), formatCount(GROWTH.to), 'Growth', 'Target'];
  return `## Aisle's growth\n\n${table(header, rows)}`;
}
