import { KM_PER_UNIT, parseDistance } from '../../wire/quantity.js';
import { Select } from '../controls/select.js';
import type { Translator } from '../labels/translator.js';
import { MapIcon } from './map-icon.js';
import type { DistanceUnit } from './map-types.js';
import type { MapControls } from './use-map-controls.js';
import type { MapFilterState } from './use-map-filter.js';

const TOOLS = [
  ['box', 'drawSquare'],
  ['polygon', 'drawPolygon'],
  ['near', 'drawCircle'],
] as const;
const RADII = [1, 2, 5, 10, 25, 50, 100, 250];

interface MapToolbarProps {
  t: Translator;
  unit: DistanceUnit;
  filter: MapFilterState;
  controls: MapControls;
  onLocate: () => void;
}

export function MapToolbar({ t, unit, filter, controls, onLocate }: MapToolbarProps) {
  const { area, setArea } = filter;
  const { tool, pointCount } = controls;

  return (
    <div className="aisle-map-toolbar" role="group" aria-label={t('mapTools')}>
      <div className="aisle-map-tools">
        {TOOLS.map(([name, label]) => (
          <button
            key={name}
            type="button"
            className="aisle-button aisle-map-button"
            title={t(label)}
            aria-pressed={tool === name}
            disabled={!controls.view}
            onClick={() => controls.chooseTool(tool === name ? undefined : name)}
          >
            <MapIcon name={name} />
            <span className="aisle-map-tool-name">{t(label)}</span>
          </button>
        ))}
        <button type="button" className="aisle-button aisle-map-button" onClick={onLocate}>
          <MapIcon name="locate" />
          <span className="aisle-map-locate-name">{t('nearMe')}</span>
        </button>
      </div>

      {tool ? (
        <div className="aisle-map-actions" key="drawing">
          <button
            type="button"
            className="aisle-button aisle-map-button"
            onClick={() => controls.chooseTool(undefined)}
          >
            {t('cancelDrawing')}
          </button>
          {tool === 'polygon' && (
            <>
              <button
                type="button"
                className="aisle-button aisle-map-button"
                disabled={pointCount === 0}
                onClick={() => controls.undo()}
              >
                {t('undoCorner')}
              </button>
              <button
                type="button"
                className="aisle-button aisle-map-button"
                data-primary=""
                disabled={pointCount < 3}
                onClick={() => controls.finish()}
              >
                {t('finishDrawing')}
              </button>
            </>
          )}
        </div>
      ) : (
        <div className="aisle-map-actions">
          {area?.type === 'near' && (
            <RadiusMenu
              t={t}
              unit={unit}
              value={area.distance}
              onChange={(distance) => setArea({ ...area, distance })}
            />
          )}
          {area && (
            <button
              type="button"
              className="aisle-button aisle-map-button"
              onClick={() => controls.clearArea()}
            >
              {t('clearArea')}
            </button>
          )}
        </div>
      )}
    </div>
  );
}

interface RadiusMenuProps {
  t: Translator;
  unit: DistanceUnit;
  value: string;
  onChange: (distance: string) => void;
}

function RadiusMenu({ t, unit, value, onChange }: RadiusMenuProps) {
  const others = RADII.map((amount) => amount + unit).filter(
    (other) => parseDistance(other) !== parseDistance(value),
  );
  const distances = [value, ...others].sort((a, b) => parseDistance(a) - parseDistance(b));
  const format = {
    style: 'unit',
    unit: unit === 'km' ? 'kilometer' : 'mile',
    maximumSignificantDigits: 3,
  } as const;
  const items = distances.map((distance) => ({
    value: distance,
    label: t.number(parseDistance(distance) / KM_PER_UNIT[unit], format),
  }));
  return (
    <Select
      name="aisle-map-radius"
      label={t('radius')}
      items={items}
      value={value}
      onValueChange={onChange}
    />
  );
}
