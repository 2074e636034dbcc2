import { createRequire } from 'node:module';
import { COLORS } from './vocabulary.mjs';

/** The fills of each picture that take the product's colour. The first becomes exactly that colour. */
const PAINTED = {
  'alarm-clock': 'f8312f',
  amphora: 'b97028 7d4533 8c5543 6d4534',
  backpack: 'f8312f ca0b4a',
  basket: 'f3ad61 d3883e e19747',
  bed: '3f5fff',
  bicycle: 'f92f60',
  'billed-cap': '8bafff 6683ff 3c378c 6a8cff 526ce3',
  'bowl-with-spoon': '00a6ed 26eafc 0074ba',
  'boxing-glove': 'f8312f ca0b4a',
  briefcase: '8c5543 6d4534',
  bucket: '00a6ed 0074ba',
  camera: '533566 433b6b',
  candle: 'ffdea7 ffce7c',
  chair: 'a56953 7d4533 402a32',
  coat: 'ffdea7 e19747 f3c07b f3ad61',
  'computer-mouse': 'cdc4d6 998ea4',
  cooking: '635994 433b6b',
  'couch-and-lamp': '3f5fff 1345b7 5092ff',
  dress: '46a4fb',
  drum: 'ca0b4a',
  flashlight: 'b4acbc',
  'flat-shoe': '00a6ed 0074ba',
  gloves: 'b859d3 6b438b 8c42b3',
  guitar: 'ca0b4a',
  handbag: 'f3ad61',
  headphone: 'cdc4d6 998ea4',
  'high-heeled-shoe': 'ca0b4a',
  'hiking-boot': 'ffb02e',
  'hot-beverage': 'e6e6e6 d3d3d3 f4f4f4',
  jeans: '00a6ed 0074ba',
  keyboard: 'cdc4d6 998ea4',
  'kick-scooter': '26c9fc',
  kimono: '00a6ed 0074ba',
  'kitchen-knife': '7167a4',
  kite: 'f9c23c 86d72f 00a6ed f8312f',
  laptop: 'd3d3d3 9b9b9b',
  luggage: '00a6ed 26eafc',
  'mans-shoe': 'a56953 6d4534',
  mirror: 'f9c23c',
  'mobile-phone': '7167a4',
  'one-piece-swimsuit': 'f70a8d',
  'potted-plant': 'f3ad61 f3c07b',
  'puzzle-piece': 'c3ef3c',
  'racing-car': 'f8312f ca0b4a',
  radio: '9b9b9b',
  'running-shoe': '9b9b9b bebebe',
  scarf: 'f8312f ca0b4a 990838',
  screwdriver: 'f70a8d ca0b4a',
  shorts: '6afcac 00d26a',
  skateboard: '635994',
  'soccer-ball': '3f5fff 1c5cd7',
  socks: '5092ff 3f5fff',
  'studio-microphone': 'b4acbc 998ea4',
  sunglasses: '635994',
  't-shirt': '86d72f 44911b c3ef3c 00d26a',
  teapot: 'f8312f ca0b4a',
  'teddy-bear': 'e19747 d3883e',
  tennis: 'f8312f ca0b4a',
  tent: '86d72f 44911b',
  'thong-sandal': '5092ff 3f5fff',
  toolbox: 'f8312f ca0b4a',
  tulip: 'f70a8d ff6dc6',
  umbrella: '8d65c5',
  'video-game': '604f9e',
  watch: '3f5fff 5235a6',
  'womans-boot': 'ca0b4a',
  'womans-clothes': 'ff6dc6 bb1d80 f70a8d',
};

const CREDIT = 'Fluent Emoji, recoloured. Copyright (c) Microsoft Corporation, MIT licence.';
/** Icons are 32 units wide. Each lies in the middle of a larger frame. */
const FRAME = 44;
const MARGIN = (FRAME - 32) / 2;

/**
 * One SVG file that holds a picture in every colour, side by side: `coat.svg#red` shows the red one.
 * So the whole shop has few enough files to keep offline.
 */
export function drawPicture(name) {
  const { icons } = createRequire(import.meta.url)('@iconify-json/fluent-emoji-flat/icons.json');
  const fills = PAINTED[name].split(' ').map((fill) => `#${fill}`);
  const frames = Object.entries(COLORS).map(([color, paint], index) => {
    // A frame's width lies empty between frames, so that no neighbour shows in a box that is not square.
    const left = 2 * index * FRAME;
    const body = icons[name].body.replace(/#[0-9a-f]{6}\b/g, (fill) =>
      fills.includes(fill) ? shade(paint, lightness(fill) - lightness(fills[0])) : fill,
    );
    return (
      `<view id="${color.toLowerCase()}" viewBox="${left} 0 ${FRAME} ${FRAME}"/>` +
      `<g transform="translate(${left + MARGIN} ${MARGIN})">${body}</g>`
    );
  });
  const root = `xmlns="http://www.w3.org/2000/svg" width="440" height="440" viewBox="0 0 ${FRAME} ${FRAME}"`;
  return `<svg ${root}><!-- ${CREDIT} -->${frames.join('')}</svg>\n`;
}

const channels = (hex) => [1, 3, 5].map((start) => parseInt(hex.slice(start, start + 2), 16));

function lightness(hex) {
  const [red, green, blue] = channels(hex);
  return (0.3 * red + 0.59 * green + 0.11 * blue) / 255;
}

/** Moves a colour towards white by a positive amount, towards black by a negative one. */
function shade(hex, amount) {
  const limit = amount > 0 ? 255 : 0;
  const shaded = channels(hex).map((value) => Math.round(value + (limit - value) * Math.abs(amount)));
  return `#${shaded.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}
