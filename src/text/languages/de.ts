import type { Grammar } from './rules.js';

export const grammar: Grammar = {
  stopWords:
    'am an auf aus bei das dem den der des die ein eine einem einen einer eines für im in ist mit oder und vom von zu zum zur',
  paradigms: '- e en er es em ern n s',
};
