// What shoppers call things in Spanish. The groups are model-written.

// prettier-ignore
export const synonyms = [
  'mujer, dama, señora', 'hombre, caballero', 'marrón, castaño', 'cuero, piel',
  'camiseta, playera, remera, polera', 'jersey, suéter, pulóver, chompa', 'sudadera, buzo, polerón',
  'chaqueta, chamarra, campera, cazadora', 'abrigo > parka, plumífero', 'vaqueros, jeans, tejanos',
  'pantalón corto, short, bermuda', 'falda, pollera', 'mallas, leggings', 'bañador, traje de baño',
  'pijama, piyama', 'sujetador, sostén, brasier, corpiño', 'impermeable, chubasquero',
  'zapatillas, tenis, sneakers', 'zapatos, calzado', 'zapatos > zapatillas, botas, mocasines',
  'chanclas, ojotas, chancletas', 'bolso > bolsa, cartera', 'billetera, cartera', 'maleta, valija',
  'gafas, anteojos, lentes', 'pendientes, aretes, zarcillos', 'sofá > sillón',
  'armario, ropero, clóset, placard', 'estantería, librero, estante',
  'mesita de noche, mesilla, buró, mesa de luz', 'alfombra, tapete', 'manta, cobija, frazada',
  'edredón, nórdico, acolchado', 'bombilla, foco, ampolleta', 'nevera, frigorífico, refrigerador, heladera',
  'lavadora, lavarropas', 'batidora, licuadora', 'olla, cacerola, cazuela', 'barbacoa, parrilla, asador',
  'móvil, celular, smartphone', 'ordenador, computadora, computador, pc', 'portátil, laptop, notebook',
  'tableta, tablet', 'televisor, televisión, tv, tele', 'auriculares, audífonos, cascos',
  'altavoz, parlante, bocina', 'ratón, mouse', 'coche, auto, automóvil', 'neumático, llanta',
  'bicicleta, bici', 'balón, pelota', 'cochecito, carriola, silla de paseo', 'rompecabezas, puzzle, puzle',
  'zumo, jugo', 'patata, papa', 'champú, shampoo', 'perfume, colonia, fragancia',
];
