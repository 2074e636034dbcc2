export { compileChanges } from '../changes.js';
export { compileScript } from '../script.js';
