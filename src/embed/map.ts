// The map with its styles. The build has every `import()` of the map load this.
import rules from '../react/map/map-filter.css?inline';
import { elements } from './base-element.js';
import { addRules } from './styles.js';

addRules(rules, elements);

export { MapFilter } from '../react/map/map-filter.js';
