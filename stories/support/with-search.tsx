import type { Decorator } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import {
  french,
  german,
  Hits,
  SearchProvider,
  spanish,
  Stats,
  useSearch,
  type Labels,
  type SearchProviderProps,
} from '../../src/react/index.js';
import { openCatalog, type CatalogName } from './catalogs.js';

/** What surrounds a story's widget. */
export interface Setting extends Pick<SearchProviderProps, 'initialState' | 'profile' | 'scope'> {
  catalog?: CatalogName;
  /** Where the widget stands in relation to live results. */
  place?: 'beside' | 'above' | 'below' | 'alone';
}

/** A story's parameters. Storybook merges them into those of its file. */
export const setting = (search: Setting) => ({ search });

const LANGUAGES: Record<string, Partial<Labels>> = { es: spanish, fr: french, de: german };

/** Holds the widget, and tells the browser test when its search has come to rest. */
function Stage({ children }: { children: ReactNode }) {
  const phase = useSearch(({ answer, error, isStale, status }) => {
    if (error ?? status?.error) return 'failed';
    return answer && !isStale ? 'answered' : 'waiting';
  });
  return (
    <div className="story-widget" data-phase={phase}>
      {children}
    </div>
  );
}

export const withSearch: Decorator = (Story, { id, globals, parameters, viewMode }) => {
  const { catalog = 'shop', place = 'above', profile, ...search } = (parameters.search ?? {}) as Setting;
  const { scheme, direction, language } = globals as Record<'scheme' | 'direction' | 'language', string>;
  const results = (
    <div className="story-results">
      <Stats />
      <Hits />
    </div>
  );

  return (
    <div
      className="story"
      data-place={place}
      data-view={viewMode}
      dir={direction}
      lang={language}
      style={{ colorScheme: scheme }}
    >
      <SearchProvider
        key={id}
        repository={openCatalog(catalog)}
        routing={false}
        labels={LANGUAGES[language]}
        profile={{ pageSize: 4, ...profile }}
        {...search}
      >
        {place === 'below' && results}
        <Stage>
          <Story />
        </Stage>
        {(place === 'above' || place === 'beside') && results}
      </SearchProvider>
    </div>
  );
};
