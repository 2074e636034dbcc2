import { useEffect, useRef, useState } from 'react';
import { useCommitEffect } from '../shared/use-commit-effect.js';
import type { MapEvents, MapView } from './leaflet/map-view.js';

/** Loads Leaflet, and keeps one map in the container for as long as that is mounted. */
export function useMapView(container: HTMLElement | null, events: MapEvents) {
  const [view, setView] = useState<MapView>();
  const [hasFailed, setFailed] = useState(false);
  const latest = useRef(events);
  useCommitEffect(() => {
    latest.current = events;
  });

  useEffect(() => {
    if (!container) return;
    let created: MapView | undefined;
    let isWanted = true;
    import('./leaflet/map-view.js')
      .then(({ MapView }) => {
        if (!isWanted) return;
        created = new MapView(container, {
          onMove: (viewport) => latest.current.onMove(viewport),
          onSettle: (viewport) => latest.current.onSettle(viewport),
          onAdjust: (area, isNudge) => latest.current.onAdjust(area, isNudge),
          onPick: (picked) => latest.current.onPick(picked),
          onHover: (cluster) => latest.current.onHover(cluster),
        });
        setView(created);
      })
      .catch((error: unknown) => {
        console.error('Aisle: the map could not be loaded.', error);
        setFailed(true);
      });
    return () => {
      isWanted = false;
      created?.remove();
      setView(undefined);
    };
  }, [container]);

  return { view, hasFailed };
}
