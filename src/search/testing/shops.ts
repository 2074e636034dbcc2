// Small model-written catalogs, and the storefront's search over them.
import { InMemoryRepository } from '../../repository/in-memory-repository.js';
import type { SearchRequests } from '../../state/build-query.js';
import { search } from '../../state/search.js';
import { parseSearch } from '../../state/url.js';

export const STORE = `id,title,brand,category,color,size,price,old_price,in_stock,description
1,Wool Coat,Norvik,Men > Coats & Jackets,Gray,M,180,,yes,A warm coat for the winter with a red lining
2,Rain Jacket,Norvik,Men > Coats & Jackets,Red,M,70,90,yes,Keeps the rain out
3,Rain Jacket Pro,Norvik,Women > Coats & Jackets,Blue,L,120,,no,Keeps the wind and the rain out
4,Trench Coat,Coast,Women > Coats & Jackets,Beige,S,150,,yes,The best coat that we have made
5,Canvas Sneakers,Nine Oaks,Shoes,Red,42,45,,yes,Light shoes for the summer
6,Leather Sneakers,Nine Oaks,Shoes,White,43,85,100,yes,Shoes for every day
7,Leather Sandals,Nine Oaks,Shoes,Brown,42,39,,yes,Open shoes for the beach
8,Scented Candles,Hearth,Home,White,,12,,yes,A set of three in a box
9,Velvet Sofa,Hearth,Home,Green,,900,,yes,Seats three and is easy to clean
10,Frying Pan,Hearth,Kitchen,Black,,30,,yes,A pan with a lid
11,Large Stock Pot,Hearth,Kitchen,Silver,,60,,yes,For soup and for pasta
12,Garlic Press,Hearth,Kitchen,Silver,,9,,yes,Crushes a clove with ease
13,Linen Trousers,Coast,Women > Trousers,Beige,M,55,,yes,Loose and cool
14,Polarized Sunglasses,Coast,Accessories,Black,,25,,yes,With a pouch
15,Nova Phone,Voltara,Electronics,Black,,400,,yes,A phone with a large screen
16,Phone Case,Voltara,Electronics,Blue,,15,,yes,Fits the Nova
17,Charger for Phone,Voltara,Electronics,White,,19,,yes,With a cable
18,"OLED TV 55""",Voltara,Electronics,Black,,700,,yes,With a remote
19,OLED TV 65 inch,Voltara,Electronics,Black,,990,,yes,With a remote
20,Water Bottle 500 ml,Trail,Sports,Blue,,14,,yes,Keeps drinks cold
21,Water Bottle 1 l,Trail,Sports,Green,,18,,yes,Keeps drinks cold
22,Running Short,Trail,Sports,Black,M,22,,yes,Light and quick to dry
23,Short Sleeve T-Shirt,Trail,Sports,White,L,19,,yes,Soft cotton
24,Match Football,Trail,Sports,White,,28,,yes,For grass
25,City Bike,Trail,Sports,Green,,450,,yes,With seven gears
26,Air Max 90 Trainers,Stride,Shoes,Black,44,130,,yes,A classic
27,Garden Hose,Trail,Garden,Green,,35,,yes,Does not kink
28,Fishing Reel,Trail,Sports,Silver,,65,,yes,For the river
29,Crème Brûlée Torch,Hearth,Kitchen,Silver,,24,,yes,With a small flame
30,Bucket,Hearth,Garden,Blue,,6,,yes,Holds ten litres
`;

export async function openStore(
  csv = STORE,
  options: Parameters<typeof InMemoryRepository.fromCatalog>[1] = {},
) {
  const repository = await InMemoryRepository.fromCatalog(new TextEncoder().encode(csv), options);
  const profile = await repository.getProfile();
  async function find(q: string, url = '', requests: SearchRequests = {}) {
    const state = parseSearch(`${new URLSearchParams({ q })}&${url}`, profile);
    const answer = await search(repository, profile, state, requests);
    const idsOf = (items = answer.items) => items.map(({ uuid }) => Number(uuid.id));
    return {
      ...answer,
      ids: idsOf(),
      set: idsOf().sort((a, b) => a - b),
      close: idsOf(answer.closeMatches ?? []),
    };
  }
  return { repository, profile, find };
}

/** A catalog of titles alone, numbered from 1. */
export const titled = (...titles: string[]) =>
  [
    'id,title,price',
    ...titles.map((title, at) => `${at + 1},"${title.replaceAll('"', '""')}",${10 * (at + 1)}`),
  ].join('\n');
