import { QueryClient, QueryObserver } from '@tanstack/react-query';
import { mergeProfile, type Profile, type ProfileOverrides } from '../../wire/profile.js';
import type { Repository } from '../../repository/repository.js';
import type { Answer } from '../../state/answer.js';
import { mergeRequests } from '../../state/requests.js';
import type { Selections } from '../../state/search-state.js';
import { search } from '../../state/search.js';
import { share } from '../../state/share.js';
import { rememberNames, type Session } from './session.js';

/** How long an answer is reused, as when going Back. A local write ends that sooner. */
const CACHE_MS = 60_000;
const CLOCK_STEP_MS = 5000;

export interface Connection {
  repository: Repository;
  overrides?: ProfileOverrides;
  scope: Selections;
}

/** Keeps a session's profile and answer up with its state and its repository. Returns the way to stop. */
export function connect(session: Session, { repository, overrides, scope }: Connection): () => void {
  const { store } = session;
  // Private, so that the host's own client and its defaults are left alone. A local index works offline.
  const client = new QueryClient({
    defaultOptions: {
      queries: {
        networkMode: 'always',
        retry: false,
        staleTime: CACHE_MS,
        gcTime: CACHE_MS,
        structuralSharing: false,
      },
    },
  });
  const profiles = new QueryObserver<Profile>(client, { queryKey: ['profile'], enabled: false });
  const answers = new QueryObserver<Answer>(client, { queryKey: ['answer'], enabled: false });
  /** The revision of the catalog that the store's profile describes. */
  let revision: number | undefined;
  let { phase } = repository.getStatus();
  let isScheduled = false;
  let isAsking = false;
  let isStopped = false;
  /** When a campaign's start or end outdates an answer in the cache, and how often one has. */
  let expiresAt = Infinity;
  let expiryCount = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** The search that was asked last, and its hits if they came before their counts. */
  let current: { key: string; hits?: Answer } | undefined;

  function watchClock() {
    clearTimeout(timer);
    // In short steps, since timers overflow after 24 days and stand still while a device sleeps.
    if (expiresAt < Infinity) timer = setTimeout(ask, Math.min(expiresAt - Date.now(), CLOCK_STEP_MS));
  }

  function ask() {
    isScheduled = false;
    const { profile, state } = store.getState();
    if (isStopped || !profile || revision === undefined) return;
    if (Date.now() >= expiresAt) {
      expiresAt = Infinity;
      expiryCount++;
    }
    watchClock();
    const requests = { ...mergeRequests(session.requests), scope };
    const key = JSON.stringify([revision, expiryCount, state, requests]);
    const asked = (current = current?.key === key ? current : { key });
    function showHits(hits: Answer) {
      asked.hits = hits;
      if (asked === current) showAnswer();
    }
    isAsking = true;
    answers.setOptions({
      queryKey: ['answer', key],
      queryFn: ({ signal }) => search(repository, profile, state, requests, signal, showHits),
    });
    isAsking = false;
  }

  function showAnswer() {
    if (isStopped) return;
    const { data, error, isFetching } = answers.getCurrentResult();
    const hits = data ? undefined : current?.hits;
    rememberNames(session.names, data);
    expiresAt = Math.min(expiresAt, (data ?? hits)?.expiresAt ?? Infinity);
    watchClock();
    const failure = (!isFetching && error) || undefined;
    const { answer } = store.getState();
    const next = hits ? { ...hits, aggregations: answer?.aggregations ?? {} } : data;
    store.setState({
      answer: next ? share(answer, next) : answer,
      isStale: isFetching && !hits,
      error: hits ? undefined : failure,
      countsError: hits && failure,
    });
  }

  function readStatus() {
    const status = repository.getStatus();
    const isRestarted = phase === 'error' && status.phase !== 'error';
    phase = status.phase;
    store.setState({ status });
    profiles.setOptions({
      queryKey: ['profile', status.revision],
      queryFn: ({ signal }) => repository.getProfile({ signal }),
    });
    // Whichever provider restarted the repository, all that use it start over.
    if (isRestarted) queueMicrotask(() => void askAgain(true));
  }

  async function askAgain(fromStart: boolean) {
    if (isStopped) return;
    store.setState({ error: undefined, countsError: undefined });
    if (fromStart) await profiles.refetch({ cancelRefetch: false });
    if (!isStopped && revision !== undefined && answers.getCurrentResult().isError) await answers.refetch();
  }

  /** Unasked, it never restarts a repository that has worked: that would drop what was written to it. */
  function recover() {
    if (isStopped) return;
    const { error, countsError } = store.getState();
    if ((error ?? countsError) && (phase !== 'error' || revision === undefined)) void session.retry();
  }

  // Waiting for the end of the task gathers the requests of every widget into one query.
  session.refresh = () => {
    if (!isScheduled) queueMicrotask(ask);
    isScheduled = true;
  };
  session.retry = async () => {
    const hasFailedToLoad = repository.getStatus().phase === 'error';
    // A repository starts afresh once closed.
    if (hasFailedToLoad) await repository.close();
    await askAgain(hasFailedToLoad || revision === undefined);
  };

  store.setState({ error: undefined, countsError: undefined });
  addEventListener('online', recover);
  const stops = [
    profiles.subscribe(({ data, error, isFetching }) => {
      if (isFetching) return;
      if (error) {
        // What is on screen may be of another catalog.
        revision = undefined;
        return store.setState({ error, profile: undefined, answer: undefined, isStale: false });
      }
      if (!data) return;
      revision = repository.getStatus().revision;
      const before = store.getState().profile;
      store.setProfile(mergeProfile(data, overrides));
      // A new profile renders the widgets first, and that asks; an unchanged one renders nothing.
      if (store.getState().profile === before) session.refresh();
    }),
    answers.subscribe(({ data }) => {
      // Drawing a cached answer inside the key press would hold up its letter. Back needs it at once, to scroll.
      if (!data || !isAsking || store.followsUrl()) return showAnswer();
      store.setState({ isStale: true });
      setTimeout(showAnswer);
    }),
    repository.subscribeToStatus(readStatus),
    // A new text is a new try, even when it was the catalog that failed.
    store.subscribe(({ state }, before) => {
      if (revision === undefined && state.text !== before.state.text) queueMicrotask(recover);
    }),
    () => removeEventListener('online', recover),
  ];
  readStatus();

  return () => {
    isStopped = true;
    for (const stop of stops) stop();
    clearTimeout(timer);
    client.clear();
  };
}
