// The build adds this to the map's chunk, and leaves these rules out of aisle.js.
import rules from '../react/map/map-filter.css?inline';
import { elements } from './base-element.js';
import { addRules } from './styles.js';

addRules(rules, elements);
