import { forwardRef, useState } from 'react';
import type { UpdateOptions } from '../../state/store.js';
import { Facet, useFacetLabel, type FacetProps } from '../facets/facet.js';
import { currencyOf, formatNumber } from '../labels/format.js';
import { useLabels } from '../labels/use-labels.js';
import { useIsUncounted } from '../provider/counts.js';
import { useField, useProfile } from '../provider/hooks.js';
import { EndInput } from './end-input.js';
import { barPerStep, createScale } from './scale.js';
import { Slider, type Move } from './slider.js';
import { useRange } from './use-range.js';

export interface RangeSliderProps extends FacetProps {
  /** Draws how the results are spread over the track. */
  histogram?: boolean;
  /** The smallest move of a handle. By default a round hundredth of the track. */
  step?: number;
  /** Writes a value. By default with the field's currency or unit. */
  format?: (value: number) => string;
}

const toEnd = (text: string) => (text === '' ? undefined : Number(text));

/** A number's chosen range, where an open end is undefined, and its bounds and spread in the results. */
export function useRangeSlider({ field }: Pick<RangeSliderProps, 'field'>) {
  const range = useRange(field, 'range');
  const { min, max, histogram, isActive } = range;
  return {
    min,
    max,
    histogram,
    isActive,
    from: toEnd(range.from),
    to: toEnd(range.to),
    setRange: (from: number | undefined, to: number | undefined, options?: UpdateOptions) =>
      range.setRange(`${from ?? ''}`, `${to ?? ''}`, options),
  };
}

/** Two handles and two inputs over a number, with a histogram of the results. */
export const RangeSlider = /* @__PURE__ */ forwardRef<HTMLDivElement, RangeSliderProps>(function RangeSlider(
  { histogram: hasHistogram = true, step, format, ...frame },
  ref,
) {
  const t = useLabels(frame.labels);
  const name = useFacetLabel(frame);
  const profile = useProfile();
  const { min, max, histogram, from, to, isActive, setRange } = useRangeSlider(frame);
  const field = useField(frame.field, ['range']);
  const [move, setMove] = useState<Move>();
  const isUncounted = useIsUncounted(frame.field);
  if (!field || (min === undefined && !isActive && !isUncounted)) return null;

  const bounds = [min ?? from ?? to ?? 0, max ?? to ?? from ?? 0] as const;
  const spread =
    histogram && histogram.edges.length > 2 && min !== max ? barPerStep(histogram, field.step) : undefined;
  const scale = createScale(spread?.edges ?? [...bounds], step ?? field.step);
  const onTrack = (value: number) => Math.min(scale.max, Math.max(scale.min, value));

  /** A handle at its end of the track leaves that end open, and the other end stays as it was chosen. */
  function endsAfter(moved: Move | undefined) {
    if (!moved) return [from, to] as const;
    const end = moved.value === bounds[moved.handle] ? undefined : moved.value;
    return moved.handle ? ([from, end] as const) : ([end, to] as const);
  }
  const ends = endsAfter(move);
  const currency = currencyOf(profile, field);
  const symbol = currency && t.number(0, { style: 'currency', currency }).replace(/[\p{Nd}\s.,٫]/gu, '');
  const unit = symbol ?? field.unit;

  return (
    <Facet {...frame} ref={ref} name="aisle-range-slider" isActive={isActive}>
      <Slider
        scale={scale}
        values={[onTrack(ends[0] ?? scale.min), onTrack(ends[1] ?? scale.max)]}
        bars={hasHistogram ? (spread?.counts ?? []) : undefined}
        names={[t('minimum', { name }), t('maximum', { name })]}
        format={format ?? ((value) => formatNumber(t, profile, field, value))}
        onMove={setMove}
        onCommit={(moved, replace) => {
          setMove(undefined);
          setRange(...endsAfter(moved), { replace });
        }}
      />
      <div className="aisle-range-inputs">
        {([0, 1] as const).map((end) => (
          <label key={end} className="aisle-field">
            {unit && <span aria-hidden>{unit}</span>}
            <EndInput
              type="number"
              step="any"
              aria-label={t(end ? 'valueTo' : 'valueFrom', { name })}
              placeholder={
                min === undefined
                  ? undefined
                  : formatNumber(
                      t,
                      profile,
                      { display: field.display === 'plain' ? 'plain' : undefined },
                      bounds[end],
                    )
              }
              value={`${ends[end] ?? ''}`}
              onCommit={(text) => (end ? setRange(from, toEnd(text)) : setRange(toEnd(text), to))}
            />
          </label>
        ))}
      </div>
    </Facet>
  );
});
