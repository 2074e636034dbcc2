import { createContext, useContext, useMemo } from 'react';
import { useStable } from '../shared/use-stable.js';
import type { Labels } from './english.js';
import { createTranslator, type Translator } from './translator.js';

export const LabelsContext = /* @__PURE__ */ createContext<{ labels: Labels; t: Translator } | undefined>(
  undefined,
);

/** The provider's wording, with a widget's own on top: `t('results', { count: 3 })`. */
export function useLabels(overrides?: Partial<Labels>): Translator {
  const context = useContext(LabelsContext);
  const own = useStable(overrides);
  if (!context) throw new Error('Aisle: widgets and their hooks must be inside a <SearchProvider>.');
  return useMemo(
    () => (own ? createTranslator({ ...context.labels, ...own }, context.t.locale) : context.t),
    [context, own],
  );
}
