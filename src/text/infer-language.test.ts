import { describe, expect, test } from 'vitest';
import { inferLanguage } from './infer-language.js';

const titled = (titles: string) => titles.split('; ').map((title) => ({ searchable_metadata: { title } }));

describe('titles alone, with English brands and models among them', () => {
  test.each([
    ['en', 'Wool Coat; Café Crème Mug; Chaise Longue; Eau de Parfum; Leather Bag; Piñata'],
    ['es', 'Zapatillas Nike Air Max; Camiseta The North Face; Sartén Tefal Easy Cook; Mochila Urban Light'],
    ['ca', 'Samarreta The North Face; Sabates Camper; Motxilla Urban Light; Cadira plegable'],
    ['fr', 'Chaussures Nike Air Max; Veste The North Face; Poêle Tefal Easy Cook; Casque Sony Wireless'],
    ['de', 'Nike Air Max Laufschuhe; The North Face Regenjacke; Tefal Easy Cook Pfanne; Esstisch Oak Line'],
    ['it', 'Scarpe Nike Air Max; Giacca The North Face; Padella Tefal Easy Cook; Zaino Urban Light'],
    ['pt', 'Tênis Nike Air Max; Jaqueta The North Face; Panela Tefal Easy Cook; Mochila Urban Preta'],
    ['nl', 'Nike Air Max Hardloopschoenen; The North Face Jas Heren; Eettafel Oak Line; Spijkerbroek Slim'],
    ['tr', 'Nike Air Max Ayakkabı; The North Face ERKEK Ceket; Tefal Easy Cook Tencere; Siyah Çanta'],
  ])('are %s', (code, titles) => {
    expect(inferLanguage(titled(titles))).toBe(code);
  });
});

test.each([
  ['Polish', 'Kurtka Zimowa Męska; Buty Nike Air Max; Sukienka Letnia; Krzesło Biurowe'],
  ['Swedish', 'Stickad tröja för herr; Svart klänning; Löparskor Nike Air; Kudde i bomull'],
  ['Czech', 'Pánská bunda; Dámské tričko; Běžecké boty Nike; Dřevěná židle'],
  ['Indonesian', 'Kaos Pria Hitam; Sepatu Nike Air; Tas Wanita; Celana Anak'],
  ['Estonian', 'puidust söögitöölaud; väike öölamp; sügav küpsetusvorm; külm õunamahl; käsitöö müts'],
  ['Russian', 'Куртка The North Face; Кроссовки Nike Air Max; iPhone 15'],
  ['Arabic', 'قميص أزرق; حذاء Nike'],
  ['Korean', '겨울 코트; Nike 운동화'],
])('%s has no rules', (_name, titles) => {
  expect(inferLanguage(titled(titles))).toBe('none');
});

test.each([
  ['one foreign title', 'Chaussures'],
  ['codes', 'AB-100; 10 µF; 47 Ω; X1'],
  ['places', 'Rio de Janeiro; São João del Rei; La Línea de la Concepción; Aix-en-Provence; Köln; Łódź'],
  ['people', 'José de la Peña; María Núñez; Jürgen von Schön; Jan van der Meer; Ayşe Yılmaz'],
  ['wines', 'Château de la Tour Pinot Noir; Côtes du Rhône Rouge; Domaine des Roches Sauvignon Blanc'],
  [
    'placeholder text',
    'Lorem ipsum dolor sit amet; et netus et malesuada; ut labore et dolore; id est a leo in la',
  ],
])('a catalog of %s is English', (_kind, titles) => {
  expect(inferLanguage(titled(titles))).toBe('en');
});

test('a catalog with no text is English', () => {
  expect(inferLanguage([])).toBe('en');
  expect(inferLanguage([{}, { searchable_metadata: { year: 2020, note: null } }])).toBe('en');
});

test('descriptions and lists tell the language when the titles are English names', () => {
  const items = [
    { title: 'Urban Runner', description: 'Une semelle souple pour la ville et les longues marches.' },
    { title: 'Black Edition', description: 'Livré avec une housse, dans un coffret en bois.' },
    { title: 'Night Light', categories: ['Maison', 'Lampes de chevet'] },
  ];
  expect(inferLanguage(items.map((fields) => ({ searchable_metadata: fields })))).toBe('fr');
});

test('a large catalog is sampled from end to end, and most of it is never read', () => {
  const things = 'Camiseta Falda Vestido Bolso Reloj Silla Espejo Taza Cuchillo Botella'.split(' ');
  let read = 0;
  const items = Array.from({ length: 50_000 }, (_, at) => ({
    get searchable_metadata() {
      read++;
      return { title: at < 5000 ? 'Gift card' : `${things[at % things.length]} ${at}` };
    },
  }));
  expect(inferLanguage(items)).toBe('es');
  expect(read).toBeLessThan(1000);
});
