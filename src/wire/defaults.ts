export const DEFAULT_INDEX = 'default';
export const DEFAULT_APP = 'default';

/** What a result's aggregation means by a key that it leaves out. */
export const RESULT_AGGREGATION_DEFAULTS = {
  application_type: 8,
  total_elements: 0,
  highest_active_level: 0,
};
