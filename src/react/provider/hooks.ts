import { useEffect, useState } from 'react';
import { useStore } from 'zustand';
import { getOwn } from '../../wire/json.js';
import type { FieldProfile, Profile } from '../../wire/profile.js';
import type { Repository } from '../../repository/repository.js';
import type { Answer, CountedAggregation } from '../../state/answer.js';
import type { AggregationRequest, WidgetRequest } from '../../state/requests.js';
import type { SearchSnapshot, SearchStore } from '../../state/store.js';
import { getField } from '../../state/values.js';
import { useCommitEffect } from '../shared/use-commit-effect.js';
import { createKeeper, useStable } from '../shared/use-stable.js';
import { useSession } from './session.js';

/** As `useSearch`, but it gives a provider that is waiting for a touch no reason to load its catalog. */
export function usePeek<T>(select: (snapshot: SearchSnapshot) => T): T {
  const [keep] = useState(createKeeper);
  return useStore(useSession().session.store, (snapshot) => keep(select(snapshot)));
}

/** Reads a part of the search. The component renders again only when that part, compared as JSON, changes. */
export function useSearch<T>(select: (snapshot: SearchSnapshot) => T): T {
  const { wake } = useSession().session;
  useCommitEffect(wake, [wake]);
  return usePeek(select);
}

/** The function that changes the search state, and with it the URL. Its identity never changes. */
export function useUpdateSearch(): SearchStore['update'] {
  return useSession().session.store.update;
}

/** Reads a part of the answer on screen. Undefined until the first one. */
export function useAnswer<T>(select: (answer: Answer) => T): T | undefined {
  return useSearch(({ answer }) => answer && select(answer));
}

/** Undefined until the catalog has been read. */
export function useProfile(): Profile | undefined {
  return useSearch(({ profile }) => profile);
}

export function useRepository(): Repository {
  return useSession().repository;
}

/** Marks an item as hovered, for the hits and the map alike. Its identity never changes. */
export function useSetHovered(): (id: string | undefined) => void {
  const { store } = useSession().session;
  return useState(() => (hoveredId: string | undefined) => store.setState({ hoveredId }))[0];
}

/** Adds to the one query for as long as the component is mounted. */
export function useRequest(request: WidgetRequest | undefined): void {
  const { session } = useSession();
  const stable = useStable(request);
  useCommitEffect(() => {
    if (!stable) return;
    const own = { ...stable };
    session.requests.add(own);
    session.refresh();
    return () => {
      session.requests.delete(own);
      session.refresh();
    };
  }, [session, stable]);
}

/** Asks for an aggregation in the one query, and reads it from the answer on screen. */
export function useAggregation(request: AggregationRequest | undefined): CountedAggregation | undefined {
  useRequest(request && { aggregations: [request] });
  return useAnswer(({ aggregations }) => request && getOwn(aggregations, request.name));
}

export function useWarning(message: string | undefined): void {
  const { warned } = useSession().session;
  useEffect(() => {
    if (!message || warned.has(message)) return;
    warned.add(message);
    console.warn(`Aisle: ${message}`);
  }, [warned, message]);
}

/** A field's profile. Undefined, with one warning, when the catalog has no such field of these kinds. */
export function useField(name: string, kinds?: readonly FieldProfile['kind'][]): FieldProfile | undefined {
  const profile = useProfile();
  const field = getField(profile, name);
  const fits = field && (!kinds || kinds.includes(field.kind));
  const problem = field
    ? `"${name}" is a ${field.kind} field, but its widget needs ${kinds?.join(' or ')}. Set its kind in the profile.`
    : `the catalog has no field "${name}" to filter by. It has: ${Object.keys(profile?.fields ?? {}).join(', ')}.`;
  useWarning(profile && !fits ? problem : undefined);
  return fits ? field : undefined;
}
