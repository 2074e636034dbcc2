// The words that products are made from. Every brand is invented.

export const BRANDS = {
  fashion: [
    'Norvik',
    'Alder & Finch',
    'Maison Lune',
    'Kestrow',
    'Oakhollow',
    'Séverine',
    'Tidemark',
    'Juno Row',
  ],
  shoes: ['Stridewell', 'Norvik', 'Calzera', 'Fellgate', 'Kestrow', 'Pavo & Co'],
  bags: ['Wayfold', 'Maison Lune', 'Alder & Finch', 'Corvane', 'Tidemark'],
  home: ['Hearthling', 'Björkhem', 'Casa Olmo', 'Linden Loft', 'Norvik'],
  kitchen: ['Copperwick', 'Björkhem', 'Table Nine', 'Hearthling', 'Okuma Works'],
  tech: ['Voltara', 'Lumiq', 'Sonavi', 'Pixelforge', 'Orbyte', 'Nimbrel'],
  sport: ['Fellgate', 'Ridgerun', 'Velomere', 'Stridewell', 'Tidemark'],
  toys: ['Little Otterby', 'Tumblewick', 'Pip & Pebble'],
  music: ['Fretwell', 'Sonavi', 'Marlowe Sound'],
  tools: ['Anvilla', 'Gripstone', 'Okuma Works'],
  garden: ['Fernhollow', 'Linden Loft', 'Root & Rain'],
};

/** The names that brands give their ranges. */
export const RANGES =
  `Alpine Arden Aspen Atlas Aurora Bay Birch Bristol Camden Canyon Cascade Clover Coast Cove
  Dune Echo Elm Ember Everyday Fjord Glen Grove Harbor Haven Heritage Horizon Indie Isla Juniper Kyoto Lagoon
  Lark Lisbon Luna Marina Meadow Mesa Metro Milan Nomad Nova Oslo Pioneer Porto Prairie Quarry Ridge Riviera
  Rowan Sierra Solstice Summit Terra Tundra Vale Verona Vista Voyager Willow Zephyr`.split(/\s+/);

export const FEATURES = {
  textile: [
    'Soft from the first wear.',
    'Keeps its shape wash after wash.',
    'Easy to layer.',
    'Finished with flat seams.',
  ],
  footwear: [
    'The insole is padded and removable.',
    'Grips on wet pavement.',
    'True to size.',
    'Needs no breaking in.',
  ],
  bag: [
    'Made for daily use.',
    'Comes in a gift box.',
    'Light enough for travel.',
    'Repaired free for five years.',
  ],
  furniture: [
    'Assembles in twenty minutes.',
    'Built on a solid wood frame.',
    'Suits small rooms.',
    'Delivered to your door.',
  ],
  decor: [
    'Finished by hand.',
    'Makes a good housewarming gift.',
    'At home in any room.',
    'Made in small batches.',
  ],
  cookware: ['Easy to clean.', 'Made for everyday meals.', 'Sits well in the hand.', 'Comes in a gift box.'],
  device: [
    'Ready in a minute.',
    'A USB-C cable is included.',
    'Has a two-year warranty.',
    'The case is recycled aluminum.',
  ],
  gear: [
    'Tested in all weathers.',
    'Light and strong.',
    'Suits beginners and regulars.',
    'Has a two-year warranty.',
  ],
  toy: ['For ages three and up.', 'Packed without plastic.', 'A birthday favorite.', 'Survives rough play.'],
  instrument: [
    'Set up and ready to play.',
    'A padded bag is included.',
    'Has a warm, clear tone.',
    'Good for stage or practice.',
  ],
  tool: [
    'The grip does not slip.',
    'Guaranteed for ten years.',
    'Resists rust.',
    'For the workshop or the shed.',
  ],
  plant: ['Grown without peat.', 'Likes a bright spot.', 'Comes with a care card.', 'Water once a week.'],
};

export const COLORS = {
  Black: '#33343a',
  White: '#e4e2dc',
  Gray: '#9499a1',
  Navy: '#2c4170',
  Blue: '#4a8fd9',
  Green: '#4c8c62',
  Red: '#cf3f3f',
  Pink: '#efa0b5',
  Yellow: '#f0c24b',
  Orange: '#e8833a',
  Purple: '#8261b3',
  Brown: '#8a5b3e',
  Beige: '#d9c2a0',
};

export const PALETTES = {
  wardrobe: ['Navy', 'Black', 'Blue', 'Green', 'Red', 'Beige', 'White', 'Gray', 'Pink', 'Yellow', 'Purple'],
  leather: ['Brown', 'Black', 'Beige', 'Navy', 'Red', 'Green', 'White', 'Blue'],
  interior: ['Green', 'Blue', 'Beige', 'Gray', 'Orange', 'Yellow', 'Red', 'White', 'Pink'],
  gadget: ['Black', 'Gray', 'Blue', 'White', 'Pink', 'Green'],
  bright: ['Red', 'Blue', 'Orange', 'Green', 'Yellow', 'Purple', 'Pink'],
};

export const SIZES = {
  clothes: ['XS', 'S', 'M', 'L', 'XL', 'XXL'],
  womensShoes: ['5', '6', '7', '8', '9', '10'],
  mensShoes: ['7', '8', '9', '10', '11', '12', '13'],
};
