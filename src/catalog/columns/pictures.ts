import type { Column } from '../table.js';
import { IMAGE_ADDRESS, WEB_ADDRESS } from '../values/links.js';
import { plainName } from './names.js';
import { sampleTexts } from './values.js';

const PICTURE =
  '(images?|img|photos?|pictures?|thumb(nail)?s?|gallery|bild|imagen(es)?|imagem|immagine|fotos?)';
const PART_OF_PICTURE = new RegExp(`(${PICTURE}|media)\\d*\\.(?=\\S)`, 'i');
/** A camera's "image sensor" and a projector's "image size" are about the product. */
const DETAIL = new RegExp(
  `\\b${PICTURE} ?(\\d+ )?(width|height|alt( text)?|position|order|id|caption|label|title|name|credit|count|mime( type)?|file ?(name|size))( \\d+)?$`,
);

/** Whether a column describes a picture, as `images.width` does, and not the product. */
export function isPictureDetail(column: Column): boolean {
  if (!PART_OF_PICTURE.test(column.name) && !DETAIL.test(plainName(column.name))) return false;
  return !sampleTexts(column, 5).some(
    (text) => IMAGE_ADDRESS.test(text) || WEB_ADDRESS.test(text) || text.startsWith('/'),
  );
}
