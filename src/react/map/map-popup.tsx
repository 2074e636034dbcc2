import { useEffect, useRef, useState, type CSSProperties, type ReactNode } from 'react';
import { errorToJson } from '../../wire/errors.js';
import { toHit, type Hit } from '../../state/hit.js';
import { search } from '../../state/search.js';
import { HitCard } from '../hits/hit-card.js';
import type { Translator } from '../labels/translator.js';
import { useAnswer, useProfile } from '../provider/hooks.js';
import { useSession } from '../provider/session.js';
import type { PickedCluster } from './leaflet/map-view.js';
import { MapIcon } from './map-icon.js';
import type { MapCluster } from './map-types.js';

const MAX_HITS = 10;
/** About a centimetre, so that rounding cannot leave the item outside its own box. */
const SLACK = 1e-7;

interface Found {
  cluster: MapCluster;
  hits: Hit[];
  total: number;
  error?: string;
}

/** A marker's items may be on any page, so they are found by the same search, narrowed to its spot. */
function useClusterHits(cluster: MapCluster): Found | undefined {
  const { repository, scope } = useSession();
  const profile = useProfile();
  const state = useAnswer((answer) => answer.state);
  const [found, setFound] = useState<Found>();

  useEffect(() => {
    if (!profile || !state) return;
    const { south, west, north, east } = cluster.bounds;
    const area = {
      type: 'box',
      south: Math.max(-90, south - SLACK),
      west: west - SLACK,
      north: Math.min(90, north + SLACK),
      east: east + SLACK,
    } as const;
    const request = new AbortController();
    const { signal } = request;
    search(repository, profile, { ...state, area, page: 1, count: MAX_HITS }, { scope }, signal).then(
      ({ items, total }) => signal.aborted || setFound({ cluster, hits: items.map(toHit), total }),
      (error: unknown) =>
        signal.aborted || setFound({ cluster, hits: [], total: 0, error: errorToJson(error).message }),
    );
    return () => request.abort();
  }, [repository, scope, profile, state, cluster]);

  return found?.cluster === cluster ? found : undefined;
}

interface MapPopupProps {
  t: Translator;
  picked: PickedCluster;
  renderItem?: (hit: Hit) => ReactNode;
  onClose: () => void;
}

export function MapPopup({ t, picked: { cluster, x, y }, renderItem, onClose }: MapPopupProps) {
  const found = useClusterHits(cluster);
  const root = useRef<HTMLDivElement>(null);
  const isOpen = found !== undefined;
  useEffect(() => root.current?.focus({ preventScroll: true }), [isOpen]);
  if (!found) return null;
  const { hits, total, error } = found;

  return (
    <div
      ref={root}
      className="aisle-map-popup"
      role="dialog"
      aria-label={(total === 1 && hits[0]?.title) || t('mapCluster', { count: total })}
      tabIndex={-1}
      data-side={y > 0.5 ? 'above' : 'below'}
      style={{ '--aisle-x': `${x * 100}%`, '--aisle-y': `${y * 100}%` } as CSSProperties}
    >
      <div className="aisle-map-popup-hits" tabIndex={total > 1 ? 0 : undefined}>
        {error && <p role="alert">{error}</p>}
        {hits.map((hit) => (
          <div key={`${hit.id}~${hit.type}`} className="aisle-map-popup-hit">
            {renderItem ? renderItem(hit) : <HitCard hit={hit} layout="list" />}
          </div>
        ))}
        {total > hits.length && (
          <div className="aisle-map-popup-rest">{t('mapClusterRest', { count: total - hits.length })}</div>
        )}
      </div>
      <button type="button" className="aisle-map-popup-close" aria-label={t('closePopup')} onClick={onClose}>
        <MapIcon name="close" />
      </button>
    </div>
  );
}
