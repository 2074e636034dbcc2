import { untilAborted } from '../abort.js';

/** Counts need a few large files, which must leave connections free for the hits. */
export type Lane = 'hits' | 'counts';
export type Limits = Record<Lane, number>;

interface Job {
  lane: Lane;
  waiters: number;
  stop: AbortController;
  done: Promise<void>;
  start(): void;
}

/** The next keystroke often wants the file that the last one gave up. It has this long to say so. */
const GRACE_MS = 40;

/** Loads each file once however many want it, a few at a time, and drops what nobody wants any more. */
export class FileQueue {
  readonly #jobs = new Map<string, Job>();
  readonly #waiting = { hits: new Set<Job>(), counts: new Set<Job>() };
  readonly #running = { hits: 0, counts: 0 };
  #busyAt = performance.now();

  /** @param isWorthFinishing Whether later queries are sure to want a file too. */
  constructor(
    private readonly load: (name: string, signal: AbortSignal) => Promise<void>,
    private readonly isWorthFinishing: (name: string) => boolean,
    private readonly limits: Limits,
  ) {}

  /** For how long no file has been on its way. */
  get quietMs(): number {
    return this.#jobs.size > 0 ? 0 : performance.now() - this.#busyAt;
  }

  async fetch(names: readonly string[], laneOf: (name: string) => Lane, signal?: AbortSignal): Promise<void> {
    signal?.throwIfAborted();
    const jobs = names.map((name) => this.#join(name, laneOf(name)));
    this.#advance();
    try {
      await untilAborted(Promise.all(jobs.map(({ done }) => done)), signal);
    } catch (error) {
      jobs.forEach((job, at) => this.#leave(names[at]!, job, !signal?.aborted));
      throw error;
    }
  }

  #join(name: string, lane: Lane): Job {
    const job = this.#jobs.get(name) ?? this.#add(name, lane);
    job.waiters++;
    if (lane === 'hits' && this.#waiting.counts.delete(job)) this.#waiting[(job.lane = lane)].add(job);
    return job;
  }

  #add(name: string, lane: Lane): Job {
    let start!: () => void;
    const stop = new AbortController();
    const done = new Promise<void>((resolve) => (start = () => resolve(this.load(name, stop.signal))));
    const job: Job = { lane, waiters: 0, stop, done, start };
    const end = () => {
      this.#running[job.lane]--;
      this.#busyAt = performance.now();
      if (this.#jobs.get(name) === job) this.#jobs.delete(name);
    };
    done.then(
      () => (end(), this.#advance()),
      // Later, so that a query that has failed with this file first takes back its others.
      () => (end(), setTimeout(() => this.#advance())),
    );
    this.#jobs.set(name, job);
    this.#waiting[lane].add(job);
    return job;
  }

  #leave(name: string, job: Job, hasFailed: boolean): void {
    if (--job.waiters > 0 || this.#jobs.get(name) !== job) return;
    if (this.#waiting[job.lane].delete(job)) return void this.#jobs.delete(name);
    const drop = () => {
      if (job.waiters > 0 || this.#jobs.get(name) !== job) return;
      this.#jobs.delete(name);
      job.stop.abort();
    };
    // A retry must not join requests that have stalled beside the one that failed.
    if (hasFailed) drop();
    else if (!this.isWorthFinishing(name)) setTimeout(drop, GRACE_MS);
  }

  #advance(): void {
    for (const lane of ['hits', 'counts'] as const) {
      for (const job of this.#waiting[lane]) {
        if (this.#running[lane] >= this.limits[lane]) break;
        this.#waiting[lane].delete(job);
        this.#running[lane]++;
        job.start();
      }
    }
  }
}
