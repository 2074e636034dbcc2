export { TermMatches } from '../terms/term-matches.js';
