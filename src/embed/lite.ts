// aisle-lite.js: the elements and `Aisle.mount`, for pages whose scripts build no queries.
import { defineElements } from './define.js';
import { mount } from './mount.js';

defineElements({ mount });
