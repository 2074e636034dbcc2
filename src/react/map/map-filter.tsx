import { forwardRef, useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Hit } from '../../state/hit.js';
import { useLabels } from '../labels/use-labels.js';
import { useBusyRef } from '../provider/counts.js';
import { useStable } from '../shared/use-stable.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';
import { MapIcon } from './map-icon.js';
import { MapPopup } from './map-popup.js';
import { MapToolbar } from './map-toolbar.js';
import type { DistanceUnit, MapTiles } from './map-types.js';
import { useGeolocation } from './use-geolocation.js';
import { useMapControls } from './use-map-controls.js';
import { useMapFilter } from './use-map-filter.js';

export interface MapFilterProps extends WidgetProps {
  /** A tile service to draw on, in place of the built-in outlines, which need no network. */
  tiles?: MapTiles;
  /** The unit of the radius and of the scale. Kilometres by default. */
  unit?: DistanceUnit;
  /** How far "Near me" reaches at first, in `unit`. 25 by default. */
  nearRadius?: number;
  /** Whether "Search as I move" starts ticked. */
  defaultSearchAsIMove?: boolean;
  /** Draws an item in a popup, in place of the default card. */
  renderItem?: (hit: Hit) => ReactNode;
}

const HINTS = { box: 'drawSquareHint', polygon: 'drawPolygonHint', near: 'drawCircleHint' } as const;

/** Shows every matching item on a map, and filters by an area that the shopper draws, moves to or is in. */
export const MapFilter = /* @__PURE__ */ forwardRef<HTMLDivElement, MapFilterProps>(
  function MapFilter(props, ref) {
    const {
      tiles,
      unit = 'km',
      nearRadius = 25,
      defaultSearchAsIMove = false,
      renderItem,
      labels,
      className,
      ...rest
    } = props;
    const t = useLabels(labels);
    const filter = useMapFilter();
    const [canvas, setCanvas] = useState<HTMLElement | null>(null);
    const controls = useMapControls(canvas, filter, {
      t,
      tiles: useStable(tiles),
      unit,
      defaultSearchAsIMove,
    });
    const { view, tool, picked } = controls;
    const location = useGeolocation((found) => {
      controls.setSearchesAsIMove(false);
      filter.setLocation(found, `${nearRadius}${unit}`);
    });
    const helpId = useId();
    const root = useBusyRef(ref, filter.canRefine);
    if (!filter.canRefine) return null;

    function onKeyDown(event: KeyboardEvent<HTMLDivElement>) {
      rest.onKeyDown?.(event);
      if (event.key !== 'Escape' || !(tool ?? picked)) return;
      // A dialog around the map stays open.
      event.preventDefault();
      controls.chooseTool(undefined);
    }

    function locate() {
      if (tool) controls.chooseTool(undefined);
      location.locate();
    }

    const hint = tool ? HINTS[tool] : location.status === 'locating' && location.status;
    const failure = controls.hasFailed ? 'mapFailed' : !hint && location.status;

    return (
      <div
        {...rest}
        ref={root}
        className={rootClass('aisle-map', className)}
        data-tool={tool}
        onKeyDown={onKeyDown}
      >
        <MapToolbar t={t} unit={unit} filter={filter} controls={controls} onLocate={locate} />
        <div className="aisle-map-frame">
          <div
            ref={setCanvas}
            className="aisle-map-canvas"
            role="application"
            aria-label={t('map')}
            aria-describedby={helpId}
            dir="ltr"
            onFocus={location.dismiss}
          />
          <span id={helpId} hidden>
            {t('mapHelp')}
          </span>
          {view && !tool && (
            <div className="aisle-map-moves">
              <label className="aisle-map-chip">
                <input
                  type="checkbox"
                  className="aisle-map-checkbox"
                  checked={controls.searchesAsIMove}
                  onChange={(event) => controls.setSearchesAsIMove(event.currentTarget.checked)}
                />
                {t('searchAsIMove')}
              </label>
              {controls.canSearchView && (
                <button
                  type="button"
                  className="aisle-map-chip"
                  data-primary=""
                  onClick={() => controls.searchView()}
                >
                  {t('searchThisArea')}
                </button>
              )}
            </div>
          )}
          {view && (
            <div className="aisle-map-zoom">
              <ZoomButton icon="zoomIn" label={t('zoomIn')} onClick={() => view.zoomBy(1)} />
              <ZoomButton icon="zoomOut" label={t('zoomOut')} onClick={() => view.zoomBy(-1)} />
              <ZoomButton icon="fit" label={t('fitMap')} onClick={() => controls.showAll()} />
            </div>
          )}
          <div aria-live="polite">{hint && <p className="aisle-map-message">{t(hint)}</p>}</div>
          {failure && (
            <p className="aisle-map-message" role="alert">
              {t(failure)}
            </p>
          )}
          {picked && (
            <MapPopup t={t} picked={picked} renderItem={renderItem} onClose={() => controls.closePopup()} />
          )}
        </div>
      </div>
    );
  },
);

interface ZoomButtonProps {
  icon: 'zoomIn' | 'zoomOut' | 'fit';
  label: string;
  onClick: () => void;
}

function ZoomButton({ icon, label, onClick }: ZoomButtonProps) {
  return (
    <button
      type="button"
      className="aisle-map-zoom-button"
      aria-label={label}
      title={label}
      onClick={onClick}
    >
      <MapIcon name={icon} />
    </button>
  );
}
