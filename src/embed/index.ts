// aisle.js: the elements, and all of `window.Aisle`.
import * as api from './api.js';
import { defineElements } from './define.js';

defineElements(api);
