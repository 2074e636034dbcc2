interface Common {
  /** The text of the search, or of the one that led to the item. */
  query: string;
  /** Ties clicks and conversions to their search. Absent for an item that no search led to. */
  searchId?: string;
  /** Epoch milliseconds. */
  at: number;
}

/** What widgets report through `onEvent`. A `position` counts from 1, across pages. */
export type SearchEvent = Common &
  (
    | { type: 'search'; total: number; filters: Record<string, readonly string[]> }
    | {
        type: 'click';
        id: string;
        position: number;
        source?: 'hits' | 'close-matches' | 'suggestions' | 'recommendations';
      }
    | { type: 'conversion'; id: string; position?: number; name?: string }
  );
