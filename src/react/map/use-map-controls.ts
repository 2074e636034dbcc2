import { useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { formatArea, type Area } from '../../state/area.js';
import type { UpdateOptions } from '../../state/store.js';
import type { Translator } from '../labels/translator.js';
import { useAnswer } from '../provider/hooks.js';
import { boxArea, type Tool } from './areas.js';
import type { PickedCluster } from './leaflet/map-view.js';
import type { DistanceUnit, MapTiles } from './map-types.js';
import type { MapFilterState } from './use-map-filter.js';
import { useMapView } from './use-map-view.js';

export interface MapSettings {
  t: Translator;
  tiles: MapTiles | undefined;
  unit: DistanceUnit;
  defaultSearchAsIMove: boolean;
}

/** "Search this area" leaves this many pixels around its box, so that the handles can be reached. */
const VIEW_MARGIN = 36;

/** Joins the search to the Leaflet map, and holds what the shopper is doing there. */
export function useMapControls(container: HTMLElement | null, filter: MapFilterState, settings: MapSettings) {
  const { area, clusters, extent, hovered, setArea, setViewport, setHovered } = filter;
  const { t, tiles, unit, defaultSearchAsIMove } = settings;
  const [tool, setTool] = useState<Tool>();
  const [pointCount, setPointCount] = useState(0);
  // Turning the page or moving the map brings a new answer too, but the same results.
  const search = useAnswer(({ state }) =>
    JSON.stringify([state.text, state.filters, state.excluded, state.site, state.area]),
  );
  const [pick, setPicked] = useState<PickedCluster & { search?: string }>();
  const picked = pick?.search === search ? pick : undefined;
  const [searchesAsIMove, setSearchesAsIMove] = useState(defaultSearchAsIMove);
  const [hasNewView, setHasNewView] = useState(false);
  /** The area that the last move set, as the URL writes it. */
  const [viewKey, setViewKey] = useState<string>();
  const isView = area !== undefined && formatArea(area) === viewKey;
  /** The area just made on this map. The map stays still for it, and goes to any other. */
  const madeKey = useRef<string | undefined>(undefined);

  const commit = useCallback(
    (next: Area, { isView = false, replace }: UpdateOptions & { isView?: boolean } = {}) => {
      madeKey.current = formatArea(next);
      setViewKey(isView ? madeKey.current : undefined);
      setHasNewView(false);
      // The next move would throw a drawn shape away.
      if (!isView) setSearchesAsIMove(false);
      setArea(next, { replace });
    },
    [setArea],
  );

  const { view, hasFailed } = useMapView(container, {
    onMove(viewport) {
      setViewport(viewport);
      // Back undoes a run of moves in one step.
      if (searchesAsIMove && !tool) commit(boxArea(viewport.bounds), { isView: true, replace: isView });
      else setHasNewView(true);
    },
    onSettle(viewport) {
      setViewport(viewport);
      if (!viewport) setHasNewView(false);
    },
    onAdjust: (next, isNudge) => commit(next, { replace: isNudge }),
    onPick: (next) => setPicked(next && { ...next, search }),
    onHover: (cluster) => setHovered(cluster?.id),
  });

  useEffect(() => view?.setBasemap(tiles), [view, tiles]);
  useEffect(() => view?.setScale(unit === 'km'), [view, unit]);
  useEffect(() => view?.clusters.highlight(picked?.cluster ?? hovered), [view, picked, hovered]);

  const wording = useMemo(
    () => ({
      abbreviate: (count: number) => t.number(count, { notation: 'compact' }),
      describe: (count: number) => t('mapCluster', { count }),
    }),
    [t],
  );
  useEffect(() => view?.clusters.show(clusters, wording), [view, clusters, wording]);

  const shownArea = isView && searchesAsIMove ? undefined : area;
  useEffect(() => {
    function nameHandle(index?: number) {
      if (index === undefined) return t('moveArea');
      if (shownArea?.type === 'near') return t(index === 0 ? 'moveArea' : 'radius');
      return t('areaCorner', { count: index + 1 });
    }
    view?.area.show(shownArea, { isEditable: !tool, unit, nameHandle });
  }, [view, shownArea, tool, unit, t]);

  useEffect(() => {
    if (area && formatArea(area) === madeKey.current) return;
    madeKey.current = undefined;
    if (area) view?.fitArea(area);
  }, [view, area]);

  const hasAnsweredArea = useAnswer(({ state }) => state.area !== undefined);
  const awaitsCounts = useAnswer(({ awaitsCounts }) => awaitsCounts);
  const followed = useRef<unknown[]>([]);
  useEffect(() => {
    // The extent is still that of an earlier search.
    if (awaitsCounts) return;
    const results = [view, search, JSON.stringify(extent)];
    if (results.every((part, index) => part === followed.current[index])) return;
    followed.current = results;
    if (extent && !area && !hasAnsweredArea) view?.follow(extent, clusters);
  }, [view, search, extent, area, hasAnsweredArea, awaitsCounts, clusters]);

  useEffect(() => {
    if (!view || !tool) return;
    view.startSketch({
      tool,
      unit,
      onProgress: setPointCount,
      onFinish(drawn) {
        setTool(undefined);
        commit(drawn);
      },
    });
    return () => view.stopSketch();
  }, [view, tool, unit, commit]);

  /** The keyboard draws on the map, and a button that is about to vanish must hand the focus on. */
  const focusMap = () => container?.focus({ preventScroll: true });

  return {
    view,
    hasFailed,
    tool,
    pointCount,
    picked,
    searchesAsIMove,
    setSearchesAsIMove,
    canSearchView: hasNewView && !tool && !searchesAsIMove,
    chooseTool(next: Tool | undefined) {
      setTool(next);
      setPointCount(0);
      setPicked(undefined);
      focusMap();
    },
    undo() {
      view?.sketch?.undo();
      if (pointCount === 1) focusMap();
    },
    finish() {
      view?.sketch?.finish();
      focusMap();
    },
    clearArea() {
      setArea(undefined);
      focusMap();
    },
    searchView() {
      if (view) commit(boxArea(view.getViewport(VIEW_MARGIN).bounds));
      focusMap();
    },
    showAll() {
      if (shownArea) view?.fitArea(shownArea);
      else if (extent) view?.fit(extent);
    },
    closePopup() {
      setPicked(undefined);
      focusMap();
    },
  };
}

export type MapControls = ReturnType<typeof useMapControls>;
