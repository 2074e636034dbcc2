// What shoppers call things in French. The groups are model-written.

// prettier-ignore
export const synonyms = [
  'femme, dame', 'marron, brun', 't-shirt, tee-shirt', 'pull, pull-over, chandail', 'sweat, sweatshirt',
  'hoodie, sweat à capuche', 'gilet, cardigan', 'veste, blouson', 'manteau > parka, doudoune',
  'imperméable, imper, ciré', 'pantalon > jean, chino', 'jogging, survêtement', 'chemisier, blouse',
  'maillot de bain > bikini', 'soutien-gorge, soutif', 'sous-vêtement > culotte, slip, boxer, caleçon',
  'vêtement, habit', 'baskets, sneakers', 'chaussures, souliers',
  'chaussures > baskets, bottes, sandales, mocassins', 'chaussons, pantoufles', 'tongs, claquettes',
  'écharpe, foulard', 'bonnet, tuque', 'portefeuille, porte-monnaie', 'valise, bagage', 'canapé, sofa, divan',
  'armoire, penderie, garde-robe', 'table de chevet, table de nuit', 'couette, édredon', 'couverture, plaid',
  'luminaire > lampe, lampadaire, suspension', 'robinet, mitigeur', 'toilettes, wc', 'réfrigérateur, frigo',
  'lave-linge, machine à laver, laveuse', 'mixeur, blender', 'cafetière, machine à café',
  'grille-pain, toaster', 'tasse, mug', 'barbecue, bbq', 'téléphone > smartphone',
  'smartphone, téléphone portable, cellulaire', 'ordinateur, ordi, pc', 'laptop, ordinateur portable',
  'télévision, téléviseur, télé, tv', 'écouteurs, casque audio', 'enceinte, haut-parleur', 'écran > moniteur',
  'coque, étui, housse', 'vélo, bicyclette', 'voiture, auto', 'peluche, doudou', 'clé, clef',
];
