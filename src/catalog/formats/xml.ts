import { SaxesParser } from 'saxes';
import { InvalidFormatError } from '../../wire/errors.js';
import { getOwn, setOwn, type Json, type JsonObject } from '../../wire/json.js';
import type { Texts } from '../input/decode.js';
import { checkNesting, checkRecordLength } from '../limits.js';
import type { Reading } from '../reading.js';
import { HTML_ENTITIES } from '../values/html.js';
import { flatten } from './flatten.js';
import { MerchantImporter } from './google-merchant.js';

interface OpenElement {
  name: string;
  fields: JsonObject;
  text: string;
}

const RECORD = /^(item|entry|product|offer|record|row|article|listing|shopitem)$/i;
const GOOGLE_NAMESPACE = /base\.google\.com\/(c?ns)/;

const localName = (name: string) => name.slice(name.indexOf(':') + 1);

function addField(fields: JsonObject, name: string, value: Json): void {
  const known = getOwn(fields, name);
  if (Array.isArray(known)) known.push(value);
  else setOwn(fields, name, known === undefined ? value : [known, value]);
}

function valueOf({ fields, text }: OpenElement): Json {
  // Atom gives an address as an attribute.
  if (typeof fields.href === 'string')
    return fields.rel === undefined || fields.rel === 'alternate' ? fields.href : null;
  if (text.trim() === '') return fields;
  return typeof fields.name === 'string' ? { name: fields.name, value: text } : text;
}

/** RSS, Atom and any XML whose records are elements such as `<item>` or `<product>`. */
export async function readXml(texts: Texts, reading: Reading): Promise<void> {
  reading.format = 'XML';
  // saxes never reads a DTD, so the only entities are XML's own and these.
  const parser = new SaxesParser();
  for (const [name, text] of HTML_ENTITIES) parser.ENTITIES[name] = text;
  const open: OpenElement[] = [];
  let merchant: MerchantImporter | undefined;
  let depth = 0;
  let records = 0;
  let recordLine = 1;
  let boundary = 0;
  let skippedLines = 0;
  let isEnding = false;
  const line = () => parser.line + skippedLines;

  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    throw new InvalidFormatError(
      isEnding
        ? `The XML is cut off: it ends at line ${line()} with a tag still open. Download or export it again.`
        : /entity/.test(cause)
          ? `The XML has an unknown entity at line ${line()}. Write & as &amp;. Entities from a DTD are never expanded.`
          : `The XML is not well-formed at line ${line()}: ${cause}. Export it again.`,
    );
  });
  parser.on('opentag', ({ name, attributes }) => {
    checkNesting(++depth, line());
    if (
      !merchant &&
      (name.startsWith('g:') || Object.values(attributes).some((value) => GOOGLE_NAMESPACE.test(value)))
    ) {
      merchant = new MerchantImporter(reading);
    }
    if (depth === 1)
      reading.format = localName(name) === 'feed' ? 'Atom' : /^(rss|rdf)/i.test(name) ? 'RSS' : 'XML';
    if (open.length === 0) {
      boundary = parser.position;
      if (depth === 1 || !RECORD.test(localName(name))) return;
      recordLine = line();
    }
    const fields: JsonObject = {};
    for (const [key, value] of Object.entries(attributes))
      if (!key.startsWith('xml')) setOwn(fields, localName(key), value);
    open.push({ name, fields, text: '' });
  });
  const addText = (text: string) => {
    if (open.length > 0) open.at(-1)!.text += text;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    depth--;
    const element = open.pop();
    if (!element) return;
    const parent = open.at(-1);
    if (!parent) {
      records++;
      const cells = flatten(element.fields, recordLine);
      return merchant ? merchant.add(cells, recordLine) : reading.addRow(cells, recordLine);
    }
    const value = valueOf(element);
    // Markup that was not escaped is part of the text around it.
    if (
      /(?<!structured_)description|summary|content/.test(open[1]?.name ?? '') &&
      typeof value === 'string'
    ) {
      parent.text += ` ${value} `;
    } else {
      addField(
        parent.fields,
        merchant && element.name.startsWith('g:') && open.length === 1
          ? element.name
          : localName(element.name),
        value,
      );
    }
  });

  let isStarted = false;
  for await (const text of texts) {
    // A blank line before the declaration is a common slip that XML forbids.
    const body: string = isStarted ? text : text.trimStart();
    skippedLines += text.slice(0, text.length - body.length).split('\n').length - 1;
    isStarted = true;
    parser.write(body);
    checkRecordLength(parser.position - boundary, open.length > 0 ? recordLine : line());
  }
  isEnding = true;
  parser.close();
  if (records === 0) {
    throw new InvalidFormatError(
      'The XML has no <item>, <entry> or <product> elements, so it is not a catalog. Check the address.',
    );
  }
  if (merchant) reading.format = `Google Merchant ${reading.format}`;
}
