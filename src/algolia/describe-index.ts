import { NOTES, type RecordNotes } from '../catalog/formats/algolia-records.js';
import type { Profile } from '../wire/profile.js';
import type { Bus } from '../repository/bus.js';
import { notesOf } from './records.js';

export interface IndexKind {
  /** Of its first item, when it was made from Algolia records. */
  notes?: RecordNotes;
  /** When it holds other items. */
  profile?: Profile;
}

/** Tells an index of records from a catalog, by its first item. */
export async function describeIndex(bus: Pick<Bus, 'send'>, index: string): Promise<IndexKind> {
  const query = { size: 1, fields: [`metadata.${NOTES}`] };
  const { items: [item] = [] } = await bus.send({ type: 'Query', index, query });
  if (!item) return {};
  const notes = notesOf(item);
  return notes ? { notes } : { profile: await bus.send({ type: 'GetProfile', index }) };
}
