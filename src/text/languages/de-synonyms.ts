// What shoppers call things in German. The groups are model-written.

// prettier-ignore
export const synonyms = [
  'Damen, Frauen', 'Herren, Männer', 'Kinder, Kids', 'lila, violett', 'rosa, pink',
  'kabellos, drahtlos, wireless', 'Pullover, Pulli', 'Kapuzenpullover, Hoodie, Kapuzenpulli',
  'Strickjacke, Cardigan', 'Jacke > Anorak, Parka, Blouson', 'Sakko, Jackett, Blazer',
  'Hose > Jeans, Chino, Leggings', 'Shorts, kurze Hose', 'Jogginghose, Trainingshose', 'Schlafanzug, Pyjama',
  'BH, Büstenhalter', 'Unterhose > Slip, Boxershorts', 'Socken, Strümpfe', 'Kleidung, Bekleidung, Klamotten',
  'Turnschuhe, Sneaker, Sportschuhe', 'Schuhe > Sneaker, Stiefel, Sandalen', 'Stiefel, Boots',
  'Hausschuhe, Pantoffeln', 'Mütze, Beanie', 'Kappe, Cap, Basecap', 'Krawatte, Schlips',
  'Geldbörse, Portemonnaie, Geldbeutel, Brieftasche', 'Sofa, Couch', 'Vorhang, Gardine', 'Lampe, Leuchte',
  'Glühbirne, Leuchtmittel, Glühlampe', 'Wasserhahn, Armatur', 'Toilette, WC, Klo', 'Mülleimer, Abfalleimer',
  'Spülmaschine, Geschirrspüler', 'Mixer, Blender', 'Tasse, Becher', 'Föhn, Haartrockner',
  'Handy, Smartphone, Mobiltelefon', 'Laptop, Notebook', 'Computer, PC, Rechner', 'Fernseher, TV',
  'Bildschirm, Monitor', 'Kopfhörer > Ohrhörer, Headset, Earbuds', 'Lautsprecher, Speaker',
  'Ladegerät, Netzteil', 'Hülle, Case, Etui', 'Fotoapparat, Kamera', 'Fahrrad, Bike, Velo',
  'E-Bike, Pedelec, Elektrofahrrad', 'Auto, PKW, KFZ', 'Kinderwagen, Buggy',
  'Kuscheltier, Plüschtier, Stofftier', 'Kugelschreiber, Kuli', 'Schraubendreher, Schraubenzieher',
];
