export { tallyGrid } from '../aggregate/grid.js';
export { Locations } from '../filters/locations.js';
export { keepInShape } from '../filters/shape-filter.js';
