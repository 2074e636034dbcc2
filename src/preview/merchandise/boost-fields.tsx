import { useEffect, useId, useState } from 'react';
import { INDEXED, resolveField } from '../../wire/field-path.js';
import type { BoostJson } from '../../wire/types.js';
import { useProfile, useRepository } from '../../react/provider/hooks.js';
import { createAsk } from '../../state/ask.js';
import { isRanged } from '../../state/values.js';
import { describeFilters, filtersOf, ID_FIELD, labelOf } from './describe.js';
import { Choice, Field } from './fields.js';

const MAX_OFFERED = 1000;

/** The one value that a boost names. Undefined for one that needs more than this form has. */
function valueOf({ filter, filters }: BoostJson): string | undefined {
  const { field, values = [''], ...rest } = filter ?? {};
  const isPlain = !filters?.length && Object.keys(rest).length === 0;
  return isPlain && Array.isArray(values) && values.length === 1 ? String(values[0]) : undefined;
}

export const isBlankBoost = (boost: BoostJson) => valueOf(boost) === '';

/** A field's most common values in the whole catalog. */
function useValues(field: string): string[] | undefined {
  const repository = useRepository();
  const [found, setFound] = useState<{ field: string; values?: string[] }>();
  useEffect(() => {
    const request = new AbortController();
    const aggregations = { values: { name: 'values', field, limit: MAX_OFFERED } };
    createAsk(
      repository,
      request.signal,
    )({ results_enabled: false, aggregations }).then(
      (result) => {
        const counters = result.aggregations?.aggregations?.values?.counters;
        setFound({ field, values: counters?.map(({ values }) => values.id) });
      },
      // They are only a help in typing.
      () => undefined,
    );
    return () => request.abort();
  }, [repository, field]);
  return found?.field === field ? found.values : undefined;
}

interface BoostFieldsProps {
  boost: BoostJson;
  onChange: (changes: Partial<BoostJson>) => void;
}

export function BoostFields({ boost, onChange }: BoostFieldsProps) {
  const profile = useProfile();
  const listId = useId();
  const paths = Object.entries(profile?.fields ?? {}).flatMap(([name, field]) =>
    isRanged(field) ? [] : INDEXED + name,
  );
  const usual = paths.find((path) => path === `${INDEXED}brand`) ?? paths[0] ?? ID_FIELD;
  const field = resolveField(boost.filter?.field ?? usual);
  const value = valueOf(boost);
  const known = useValues(field);
  const isUnknown = value && known && known.length < MAX_OFFERED && !known.includes(value);

  return (
    <>
      {value === undefined ? (
        <p className="merch-hint">{describeFilters(profile, filtersOf(boost))}</p>
      ) : (
        <>
          <Choice
            label="Field"
            value={field}
            options={Object.fromEntries(
              [...paths, ID_FIELD, field].map((path) => [path, labelOf(profile, path)]),
            )}
            onChange={(chosen) => onChange({ filter: { field: chosen, values: [''] } })}
          />
          <Field
            label="Value"
            list={listId}
            value={value}
            onChange={(typed) => onChange({ filter: { field, values: [typed] } })}
          />
          <datalist id={listId}>
            {known?.map((option) => (
              <option key={option} value={option} />
            ))}
          </datalist>
          {isUnknown && <p className="merch-hint">No product has exactly this value.</p>}
        </>
      )}
      <Field
        label="Points"
        type="number"
        step="any"
        required
        value={Number.isNaN(boost.factor) ? '' : (boost.factor ?? 1)}
        onChange={(typed) => onChange({ factor: parseFloat(typed) })}
      />
      <label className="merch-check">
        <input
          type="checkbox"
          checked={boost.matching_main_query === false}
          onChange={({ target }) => onChange({ matching_main_query: target.checked ? false : undefined })}
        />
        Show even if it does not match
      </label>
    </>
  );
}
