import { useRef, useState, type KeyboardEvent, type PointerEvent } from 'react';
import { flag } from '../shared/widget.js';
import type { Scale } from './scale.js';

/** 0 is the low handle, 1 the high one. */
export type Handle = 0 | 1;

export interface Move {
  handle: Handle;
  value: number;
}

interface SliderProps {
  scale: Scale;
  /** Both on the track, low first. */
  values: [number, number];
  bars?: number[];
  names: [string, string];
  format: (value: number) => string;
  /** While a handle moves; undefined when the move is called off. */
  onMove: (move: Move | undefined) => void;
  /** When it is let go. `isRepeat` marks the end of a held key, whose first step was committed already. */
  onCommit: (move: Move, isRepeat?: boolean) => void;
}

const PAGE = 0.1;
const percent = (fraction: number) => `${(fraction * 100).toFixed(2)}%`;
const isRightToLeft = (element: Element) => getComputedStyle(element).direction === 'rtl';

/** Two handles on a track, under a histogram. */
export function Slider({ scale, values, bars, names, format, onMove, onCommit }: SliderProps) {
  const track = useRef<HTMLDivElement>(null);
  const moved = useRef<Move | undefined>(undefined);
  /** `handle` is undecided while both lie under the pointer. `offset` is where the handle was grabbed. */
  const [drag, setDrag] = useState<{ handle?: Handle; offset: number }>();
  const isFixed = scale.min === scale.max;
  const positions = [scale.positionOf(values[0]), isFixed ? 1 : scale.positionOf(values[1])] as const;

  const limit = (handle: Handle, value: number): Move => ({
    handle,
    value: handle ? Math.max(value, values[0]) : Math.min(value, values[1]),
  });

  function move(next: Move) {
    if (next.value === values[next.handle]) return;
    moved.current = next;
    onMove(next);
  }

  function release(isRepeat?: boolean) {
    if (moved.current) onCommit(moved.current, isRepeat);
    moved.current = undefined;
    setDrag(undefined);
  }

  function positionOf({ clientX, currentTarget }: PointerEvent): number {
    const { left = 0, width = 1 } = track.current?.getBoundingClientRect() ?? {};
    return isRightToLeft(currentTarget) ? 1 - (clientX - left) / width : (clientX - left) / width;
  }

  function dragTo(handle: Handle, position: number) {
    track.current?.querySelectorAll<HTMLElement>('[role=slider]')[handle]?.focus({ preventScroll: true });
    move(limit(handle, scale.valueAt(position)));
  }

  function onPointerDown(event: PointerEvent<HTMLElement>) {
    if (isFixed || event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    const position = positionOf(event);
    const handle = position > (positions[0] + positions[1]) / 2 ? 1 : 0;
    if (event.target instanceof Element && event.target.matches('[role=slider]')) {
      setDrag({ handle: values[0] === values[1] ? undefined : handle, offset: position - positions[handle] });
    } else {
      setDrag({ handle, offset: 0 });
      dragTo(handle, position);
    }
  }

  function onPointerMove(event: PointerEvent) {
    if (!drag) return;
    const position = positionOf(event) - drag.offset;
    if (drag.handle === undefined && Math.abs(position - positions[0]) < 0.005) return;
    const handle = drag.handle ?? (position > positions[0] ? 1 : 0);
    if (drag.handle === undefined) setDrag({ ...drag, handle });
    dragTo(handle, position);
  }

  function onKeyDown(event: KeyboardEvent, handle: Handle) {
    const value = values[handle];
    const forward = isRightToLeft(event.currentTarget) ? -1 : 1;
    const leap = (direction: number) => {
      const target = scale.valueAt(positions[handle] + direction * PAGE);
      return target === value ? scale.nudge(value, direction) : target;
    };
    const target = {
      ArrowRight: scale.nudge(value, forward),
      ArrowLeft: scale.nudge(value, -forward),
      ArrowUp: scale.nudge(value, 1),
      ArrowDown: scale.nudge(value, -1),
      PageUp: leap(1),
      PageDown: leap(-1),
      Home: scale.min,
      End: scale.max,
    }[event.key];
    if (target === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(limit(handle, target));
    if (!event.repeat) release();
  }

  const tallest = Math.max(1, ...(bars ?? []));
  return (
    <div
      className="aisle-slider"
      data-dragging={flag(drag)}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={() => release()}
      // Or the press would take the focus from the handle that it has just moved.
      onMouseDown={(event) =>
        event.target instanceof Element && !event.target.matches('[role=slider]') && event.preventDefault()
      }
      onPointerCancel={() => {
        moved.current = undefined;
        onMove(undefined);
        release();
      }}
    >
      {bars && (
        <div className="aisle-histogram" aria-hidden>
          {bars.map((count, index) => (
            <span
              key={index}
              className="aisle-histogram-bar"
              data-selected={flag(
                (index + 1) / bars.length > positions[0] && index / bars.length < positions[1],
              )}
              style={{ height: count && percent(Math.max(0.05, count / tallest)) }}
            />
          ))}
        </div>
      )}
      <div ref={track} className="aisle-slider-track">
        <span
          className="aisle-slider-fill"
          style={{ insetInlineStart: percent(positions[0]), width: percent(positions[1] - positions[0]) }}
        />
        {([0, 1] as const).map((handle) => (
          <span
            key={handle}
            role="slider"
            tabIndex={0}
            className="aisle-slider-handle"
            style={{ insetInlineStart: percent(positions[handle]) }}
            aria-label={names[handle]}
            aria-valuemin={handle ? values[0] : scale.min}
            aria-valuemax={handle ? scale.max : values[1]}
            aria-valuenow={values[handle]}
            aria-valuetext={format(values[handle])}
            aria-disabled={isFixed || undefined}
            onKeyDown={(event) => onKeyDown(event, handle)}
            onKeyUp={() => drag || release(true)}
            onBlur={() => drag || release(true)}
          />
        ))}
      </div>
    </div>
  );
}
