import { forwardRef } from 'react';
import { refine } from '../../state/search-state.js';
import { MAX_COUNT, parseWhole } from '../../state/values.js';
import { useLabels } from '../labels/use-labels.js';
import { useSearch, useUpdateSearch } from '../provider/hooks.js';
import type { WidgetProps } from '../shared/widget.js';
import { Select } from './select.js';

export interface PageSizeProps extends WidgetProps {
  /** The sizes on offer beside the profile's, up to 1,000. By default twice and four times that. */
  sizes?: readonly number[];
}

/** The page sizes on offer and the chosen one. */
export function usePageSize({ sizes }: Pick<PageSizeProps, 'sizes'> = {}) {
  const t = useLabels();
  const update = useUpdateSearch();
  const usual = useSearch(({ profile }) => profile?.pageSize);
  const count = useSearch(({ state }) => state.count) ?? usual;
  const offered = usual === undefined ? [] : [...(sizes ?? [usual * 2, usual * 4]), usual, count];
  const valid = [...new Set(offered)].flatMap((size) => parseWhole(size, MAX_COUNT) ?? []);
  return {
    items: valid.sort((a, b) => a - b).map((size) => ({ value: String(size), label: t.number(size) })),
    value: String(count ?? ''),
    setValue: (value: string) =>
      update((state) =>
        refine(state, { count: Number(value) === usual ? undefined : parseWhole(value, MAX_COUNT) }),
      ),
  };
}

/** How many results a page holds, in a native menu. */
export const PageSize = /* @__PURE__ */ forwardRef<HTMLDivElement, PageSizeProps>(function PageSize(
  { sizes, labels, ...rest },
  ref,
) {
  const t = useLabels(labels);
  const { items, value, setValue } = usePageSize({ sizes });
  if (items.length === 0) return null;
  return (
    <Select
      {...rest}
      ref={ref}
      name="aisle-page-size"
      label={t('perPage')}
      items={items}
      value={value}
      onValueChange={setValue}
    />
  );
});
