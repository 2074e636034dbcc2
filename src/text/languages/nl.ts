import type { Grammar } from './rules.js';

export const grammar: Grammar = {
  stopWords: 'aan bij de die dit een en het in is met naar of om op te uit van voor',
  paradigms:
    '- en s e, f ven ve, s zen ze ssen, t tten tte, k kken, l llen, n nnen, p ppen, m mmen, d dden, g ggen, ood ode oden, oot ote oten, oom omen, aal alen, aam amen, aar aren, aas azen, eel ele elen, een enen, aars aarzen',
};
