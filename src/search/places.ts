import type { TextPlan } from '../engine/index.js';
import { isTitleField } from '../text/marks.js';
import { isColourField } from '../wire/profile.js';
import type { Place } from './backend.js';

/** The numbers of the searched fields that make up each place. */
export function fieldsByPlace({ index, searchedFields, nameFields }: TextPlan): Record<Place, number[]> {
  const named = (fields: number[], fits: (name: string) => boolean) =>
    fields.filter((field) => fits(index.fieldNames[field]!));
  return {
    anywhere: searchedFields,
    names: nameFields,
    titles: named(searchedFields, isTitleField),
    brand: named(searchedFields, (name) => name === 'brand'),
    colour: named(nameFields, isColourField),
  };
}
