// Tells the columns that mark drafts and hidden rows, in the main European languages.
import type { Scalar } from '../../wire/json.js';
import type { Column } from '../table.js';
import { parseBoolean } from '../values/booleans.js';
import { foldName } from './privacy.js';
import { isGap } from './values.js';

const either = (words: string) => words.trim().split(/,\s+/).join('|');
const whole = (...lists: string[]) => new RegExp(`^(${lists.join('|')})$`);

const PUBLISHED = either(`
  publish(ed)?, visible, visibility, veroffentlicht, veroeffentlicht, sichtbar, publiee?, publicad[oa], publicar, pubblicat[oa], visibile, visivel,
  gepubliceerd, zichtbaar, opublikowan[yae], widoczn[yae], yayinda, yayinlandi, publicerad, publisert, synlig, publicat`);
const ACTIVE = either(`
  active, enabled, aktiv, aktiviert, actif, activ[oa], actiu, habilitad[oa], attiv[oa], abilitat[oa], ativ[oa], actief, aktywn[yae], aktif, aktivni`);
const DRAFT = either(`
  (auto )?drafts?, unpublished, entwurf, unveroffentlicht, brouillon, depubliee?, borrador, despublicad[oa], esborrany, bozza, rascunho,
  concept, szkic, wersja robocza, nieopublikowan[yae], taslak, utkast, kladde, luonnos, koncept, ciorna,
  (not|do not|nicht|non|no|nao|niet|nie|ej) (${PUBLISHED}|listed|live|online|show)`);
const HIDDEN = either(`
  hidden, hide, invisible, unlisted, versteckt, verborgen, ausgeblendet, unsichtbar, masquee?, cachee?, ocult[oa], nascost[oa], ukryt[yae], gizli, dold, skjult`);
const RETIRED = either(`
  archived?, deleted, removed, trash(ed)?, archiviert, geloscht, papierkorb, archivee, supprimee?, corbeille, archivad[oa], eliminad[oa], borrad[oa],
  archiviat[oa], eliminat[oa], arquivad[oa], excluid[oa], gearchiveerd, verwijderd, zarchiwizowan[yae], archiwaln[yae], usuniet[yae], arsiv(lendi)?,
  silindi, arkiverad, inactive, disabled, deactivated, inaktiv, deaktiviert, gesperrt, inactif, desactivee?, inactiv[oa], desactivad[oa],
  deshabilitad[oa], (de )?baja, inattiv[oa], disattiv(at)?[oa], disabilitat[oa], inativ[oa], desativad[oa], inactief, uitgeschakeld, nieaktywn[yae],
  wylaczon[yae], pasif, neaktivni, (not|nicht|non|no|nao|niet|nie|ej) (${ACTIVE})`);
/** A pool may be private and a sale pending, so these count only where the column is about publishing. */
const WITHHELD = either(
  'private?, privee?, privad[oa], privat[oa], prywatn[yae], offline, hors ligne, internal, intern',
);
const WAITING = either(
  'pending( review)?, in review, future, scheduled, ausstehend, en attente, pendiente, pendente, in attesa',
);

const IS_DRAFT = whole(DRAFT);
const IS_UNSEEN = whole(DRAFT, HIDDEN);
const IS_OFF = whole(DRAFT, HIDDEN, RETIRED);
const IS_RETIRED = whole(DRAFT, RETIRED);
const IS_WITHHELD = whole(WITHHELD);
const IS_WAITING = whole(WAITING);
const IS_PUBLISHED = whole(PUBLISHED);
const IS_ON = whole(PUBLISHED, ACTIVE, 'live|online|en ligne|public[oa]?|offentlich|listed');
const IS_ON_FLAG = whole(PUBLISHED, ACTIVE, 'show|mostrar|anzeigen|afficher');

const STATUS =
  /stat(us|ut|o)$|^(status|statut|estado|estatus|etat|estat|stato|situacao|stan)\b|\b(state|durumu?|lifecycle|visibilit[ye]|visibilita|visibilidade?|sichtbarkeit|zichtbaarheid|widocznosc)$/;
const STATUS_OF_SOMETHING_ELSE =
  /\b(order|payment|tax|shipping|seller|supplier|vendor|brand|category|user|account|review|promo\w*|sale)s?\b/;
/** The words around the one that matters in `is_active`, `Visible in store` and `Active (0/1)`. */
const FLAG_PADDING =
  /^((is|ist|es|product|item|artikel|web|meta|flags|attributes|fields) )+|( (in|on|im|en|sur|na|no|nel) (the |la |le )?(online )?(store|shop|site|web|website|catalog|catalogue|tienda|loja|sito)| online| web| flag| 0 1| 1 0| [ysj] n| yes no)$/g;
const REMOVAL_DATE = /^(deleted|archived) (at|on|date)$/;
const MAX_STATUSES = 30;

export type Test = (value: Scalar) => boolean;

/** Besides yes and no, a sheet may have the first letter of its own "yes", a cross, or -1 for a draft. */
function readFlag(value: Scalar): boolean | undefined {
  const text = String(value);
  return parseBoolean(value) ?? (/^[sjox✓✔]$/i.test(text) ? true : text === '-1' ? false : undefined);
}

/** A status may carry a remark, as in "Draft - needs a photo". */
const wordOf = (value: Scalar) =>
  foldName(
    String(value)
      .slice(0, 100)
      .replace(/(\s[-–]\s|[(:]).*/s, ''),
  );

function testOfFlag(name: string, values: Scalar[], isShop: boolean): Test | undefined {
  if (!values.every((value) => readFlag(value) !== undefined)) return undefined;
  const word = name.replace(FLAG_PADDING, '');
  const isStatus = STATUS.test(name) && !/stock/.test(name) && values.some(readFlag);
  if (
    IS_PUBLISHED.test(word) ||
    (isShop && (IS_ON_FLAG.test(word) || isStatus || /^is (public|live|online)$/.test(name)))
  )
    return (value) => readFlag(value) === false;
  // A beer may be on draft and a processor has a cache.
  const isOff = (isShop ? IS_OFF : IS_UNSEEN).test(word) && word !== 'cache';
  return isOff || (isShop && name === 'is private') ? (value) => readFlag(value) === true : undefined;
}

function testOfStatus(name: string, values: Scalar[], isShop: boolean): Test | undefined {
  const words = values.map(wordOf);
  const some = (pattern: RegExp) => words.some((word) => pattern.test(word));
  const any =
    (...patterns: RegExp[]): Test =>
    (value) =>
      patterns.some((pattern) => pattern.test(wordOf(value)));
  const isNamed = STATUS.test(name) || IS_ON_FLAG.test(name.replace(FLAG_PADDING, ''));
  const isAboutPublishing = values.every(any(IS_ON, IS_OFF, IS_WITHHELD, IS_WAITING));
  const unpublished =
    some(IS_PUBLISHED) || some(IS_DRAFT) ? [IS_OFF, IS_WITHHELD, IS_WAITING] : [IS_OFF, IS_WITHHELD];
  if (isShop && isNamed) return words.toSorted().join() === 'a,i' ? any(/^i$/) : any(...unpublished);
  // A hinge may be hidden or visible, a volcano inactive, and a standard a draft among final ones.
  const isMarked = isNamed ? some(IS_UNSEEN) : some(IS_ON) && some(isShop ? IS_RETIRED : IS_DRAFT);
  return isAboutPublishing && isMarked ? any(...unpublished) : undefined;
}

/** For a column that says which rows are published: the test of a value that hides its row. */
export function findHidingTest(column: Column, isShop: boolean): Test | undefined {
  const name = foldName(column.name);
  if (isShop && REMOVAL_DATE.test(name)) return (value) => /[1-9]/.test(String(value));
  if (column.cells.length > MAX_STATUSES || STATUS_OF_SOMETHING_ELSE.test(name)) return undefined;
  const values = column.cells.filter((cell): cell is Scalar => typeof cell !== 'object' && !isGap(cell));
  if (values.length === 0) return undefined;
  return testOfFlag(name, values, isShop) ?? testOfStatus(name, values, isShop);
}

/** Whether a column that hides no rows has values that might have been meant to. */
export function hasDraftLikeValues(column: Column): boolean {
  const name = foldName(column.name);
  const values = column.cells.slice(0, MAX_STATUSES).filter((cell) => typeof cell !== 'object');
  // A course may be online, and so may a product's page.
  if (/^(online|live|public|listed)$/.test(name)) return values.some((value) => readFlag(value) === false);
  return STATUS.test(name) && values.some((value) => IS_OFF.test(wordOf(value)));
}
