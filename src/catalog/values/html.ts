const INLINE_TAGS = 'a|abbr|b|big|code|em|font|i|mark|s|small|span|strike|strong|sub|sup|u';
const BLOCK_TAGS =
  'article|aside|blockquote|body|br|button|caption|center|col|colgroup|dd|details|div|dl|dt|embed|figcaption|figure|' +
  'footer|form|h[1-6]|head|header|hr|html|iframe|img|input|label|li|link|main|meta|nav|object|ol|p|picture|pre|' +
  'script|section|source|style|summary|svg|table|tbody|td|tfoot|th|thead|title|tr|ul|video';

/** Only real tag names make a text HTML: in "Fits <XL> and up" nothing is markup. */
const KNOWN_TAG = new RegExp(`</?(${INLINE_TAGS}|${BLOCK_TAGS})([\\s/][^<>]*)?>|<!--`, 'i');
const INLINE_TAG = new RegExp(`</?(${INLINE_TAGS})(\\s[^<>]*)?>`, 'gi');
const ANY_TAG = /<\/?[a-z!][^<>]*>/gi;
const UNSEEN = /<!--[^]*?(-->|$)|<(script|style)\b[^]*?(<\/\2\s*>|$)/gi;

/** The entities of U+00A0 to U+00FF, in order. */
const LATIN_1 = `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3
  acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig
  Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave
  Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave
  iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml`;
const OTHERS = `amp& lt< gt> quot" apos' bull• hellip… ndash– mdash— lsquo‘ rsquo’ sbquo‚ ldquo“ rdquo” bdquo„ trade™ euro€
  prime′ Prime″ minus− le≤ ge≥ asymp≈ rarr→ larr← check✓ hearts♥ dagger† oeligœ OEligŒ scaronš ScaronŠ muμ OmegaΩ`;

export const HTML_ENTITIES = new Map([
  ...LATIN_1.split(/\s+/).map((name, at) => [name, String.fromCharCode(0xa0 + at)] as const),
  ...OTHERS.split(/\s+/).map((entry) => [entry.slice(0, -1), entry.slice(-1)] as const),
  ...['ensp', 'emsp', 'thinsp'].map((name) => [name, ' '] as const),
]);

export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{2,8});/gi, (entity, name: string) => {
    if (!name.startsWith('#')) return HTML_ENTITIES.get(name) ?? entity;
    const code = Number(`0${name.slice(1)}`);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
}

/** The words of a description that may be HTML. The result is text, and is never shown as markup. */
export function htmlToText(html: string): string {
  const isHtml = html.includes('<') && KNOWN_TAG.test(html);
  const text = decodeEntities(
    isHtml ? html.replace(UNSEEN, ' ').replace(INLINE_TAG, '').replace(ANY_TAG, ' ') : html,
  );
  return isHtml || text !== html ? text.replace(/\s+/g, ' ').trim() : text;
}
