import type { Grammar } from './rules.js';

export const grammar: Grammar = {
  stopWords: 'a à ao aos as com da das de do dos e em na nas no nos o os ou para por que um uma',
  paradigms: '- o a os as e es, ao oes aes aos, al ais, el eis, ol ois, ul uis, il is, m ns',
};
