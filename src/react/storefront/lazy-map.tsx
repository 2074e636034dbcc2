import { useEffect, useState } from 'react';
import { useLabels } from '../labels/use-labels.js';
import type { WidgetProps } from '../shared/widget.js';

type MapModule = typeof import('../map/map-filter.js');

/** Loads the map's code once it is needed. Unlike `lazy`, a failed download does not take the page down. */
export function LazyMap({ labels }: Pick<WidgetProps, 'labels'>) {
  const t = useLabels(labels);
  const [loaded, setLoaded] = useState<MapModule | 'failed'>();
  useEffect(() => {
    import('../map/map-filter.js').then(setLoaded, () => setLoaded('failed'));
  }, []);

  if (!loaded) return <div className="aisle-map-placeholder" />;
  if (loaded !== 'failed') return <loaded.MapFilter labels={labels} />;
  return (
    <div className="aisle-error" role="alert">
      {t('mapFailed')}
    </div>
  );
}
