// The script tag's elements, as a theme uses them.
import { locatedProducts, toCsv } from './support/catalogs.js';
import { test } from './support/embed.js';
import { shop } from './support/journey.js';
import { button, expectTotal, facetValue, hitIds, searchBox } from './support/search-page.js';
import { expect } from './support/test.js';

const inSearch = (widgets) => `<aisle-search id="shop" catalog="shop.csv">${widgets}</aisle-search>`;

test('an empty element is the whole storefront, and a shopper’s journey works in it', async ({
  page,
  visit,
}) => {
  const products = locatedProducts(6000);
  const complaints = [];
  page.on(
    'console',
    (message) => ['warning', 'error'].includes(message.type()) && complaints.push(message.text()),
  );
  await page.setViewportSize({ width: 1280, height: 1400 });
  await visit(inSearch(''), { routes: { '/shop.csv': toCsv(products), '/favicon.ico': '' } });
  await shop(page, products);
  expect(complaints).toEqual([]);
});

test('every widget has an element that draws it', async ({ page, visit }) => {
  const widgets = Object.keys(await import('aisle-search/react')).filter((name) => /^[A-Z]/.test(name));
  // A template does the work of the first three.
  const tags = [...widgets, 'MapFilter']
    .filter((name) => !['Highlight', 'HitCard', 'Snippet', 'SearchProvider'].includes(name))
    .map((name) => `aisle${name.replace(/[A-Z]/g, '-$&').toLowerCase()}`);
  const rows = locatedProducts(300).map((row, at) => ({
    ...row,
    rating: 1 + (at % 5),
    released: `2026-03-1${at % 9}`,
  }));
  const attributes = {
    'aisle-breadcrumb': 'field="category"',
    'aisle-date-range': 'field="released" presets="7, 30"',
    'aisle-facet-list': 'field="brand"',
    'aisle-facet-tree': 'field="category"',
    'aisle-range-list': 'field="price" ranges="..25, 25.."',
    'aisle-range-slider': 'field="price"',
    'aisle-recommendations': `similar-to="${rows[0].id}"`,
    'aisle-toggle-filter': 'field="brand" value="Norvik"',
  };
  const body = tags.map((tag) => `<${tag} ${attributes[tag] ?? ''}></${tag}>`).join('');
  await visit(inSearch(body), { routes: { '/shop.csv': toCsv(rows) } });
  await page
    .locator('aisle-facet-tree')
    .getByRole('button', { name: /^Women/ })
    .click();

  const silent = ['aisle-banner', 'aisle-no-results', 'aisle-search-error'];
  for (const tag of tags) {
    await expect(page.locator(`${tag} > .aisle-view`)).toBeAttached();
    if (!silent.includes(tag)) await expect(page.locator(tag), tag).toBeVisible();
  }
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('elements come, move, change and go, inside the search or outside it', async ({ page, visit }) => {
  await visit(`<header><aisle-search-box for="shop" suggestions="false"></aisle-search-box></header>
    ${inSearch('<h2>Kitchen</h2><aside><aisle-facet-list field="brand" collapsible></aisle-facet-list></aside>')}
    <footer></footer>`);
  await page
    .locator('footer')
    .evaluate((footer) => (footer.innerHTML = '<aisle-stats for="shop"></aisle-stats>'));
  await facetValue(page, 'brand', 'Norvik').click();
  await expectTotal(page, 2);
  await expect(page.getByRole('heading', { name: 'Kitchen' })).toBeVisible();

  const facet = page.locator('aisle-facet-list');
  await button(page, 'Brand').or(facet.locator('[aria-expanded]')).first().click();
  await facet.evaluate((element) => {
    element.setAttribute('for', 'shop');
    element.setAttribute('label', 'Maker');
    document.querySelector('footer').append(element);
  });
  await expect(facet.getByRole('button', { name: /Maker/ })).toHaveAttribute('aria-expanded', 'false');
  await facet.evaluate((element) => element.remove());
  await searchBox(page).fill('tea');
  await expectTotal(page, 1);

  // As a page cache does.
  await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
  await searchBox(page).fill('red');
  await expectTotal(page, 2);
  await page.locator('aisle-search').evaluate((search) => search.replaceChildren());
  await expect(page.locator('.aisle-storefront .aisle-hit')).toHaveCount(2);
  await page.locator('aisle-search').evaluate((search) => search.remove());
  await expect(page.locator('.aisle')).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(0);
});

test('two searches keep their state and ids apart, in a shadow tree and another language too', async ({
  page,
  visit,
}) => {
  const widgets =
    '<aisle-search-box></aisle-search-box><aisle-stats></aisle-stats><aisle-sort-menu></aisle-sort-menu>';
  await visit(`${inSearch(widgets)}<div><template shadowrootmode="open">
    <aisle-search catalog="shop.csv" url-prefix="b." lang="fr" theme="dark">${widgets}</aisle-search></template></div>`);
  await searchBox(page).last().fill('jug');
  await expect(page.locator('.aisle-stats')).toHaveText([/4 results/, /1 résultat/]);
  await expect(page).toHaveURL(/\?b\.q=jug$/);
  await expect(page.locator('aisle-search').last()).toHaveCSS('color-scheme', 'dark');
  const ids = await page.locator('select').evaluateAll((all) => all.map(({ id }) => id));
  expect(new Set(ids).size).toBe(2);
});

test('a widget’s children show where it shows its own, other widgets among them', async ({ page, visit }) => {
  await visit(
    inSearch(`<aisle-search-box></aisle-search-box><aisle-stats></aisle-stats>
      <aisle-no-results><a href="/help">Ask us</a></aisle-no-results>
      <aisle-filter-drawer><aisle-facet-list field="brand"></aisle-facet-list></aisle-filter-drawer>`),
  );
  await button(page, 'Filters').click();
  await facetValue(page, 'brand', 'Norvik').click();
  await button(page, 'Show 2 results').click();
  await expect(page.getByText('Ask us')).toHaveCount(0);
  await searchBox(page).fill('qqqq');
  await expect(page.locator('.aisle-no-results').getByRole('link', { name: 'Ask us' })).toBeVisible();
});

test('a bad attribute is named in its element, spares the others, and can be mended', async ({
  page,
  visit,
}) => {
  await visit(`<aisle-search></aisle-search><aisle-search catalog="#none"></aisle-search>
    ${inSearch('<aisle-facet-list field="brand" limit="many"></aisle-facet-list><aisle-facet-tree></aisle-facet-tree><aisle-stats></aisle-stats>')}`);
  await expect(page.getByRole('alert')).toHaveText([
    '<aisle-search>: It needs a catalog or an endpoint attribute.',
    '<aisle-search>: catalog="#none" names no element of this page.',
    '<aisle-facet-list>: limit="many" must be a number.',
    '<aisle-facet-tree>: It needs a field attribute.',
  ]);
  await expectTotal(page, 4);
  await page.locator('aisle-facet-list').evaluate((facet) => facet.setAttribute('limit', '1'));
  await expect(page.getByRole('checkbox')).toHaveCount(1);
});

test('a template shapes the cards, and the catalog’s text stays text', async ({ page, visit }) => {
  const rows = [
    {
      id: 'a&b',
      title: 'Tea <img src=x onerror=alert(1)>',
      price: '$5.00',
      link: 'java\tscript:alert(1)',
      tint: 'red;position:fixed',
    },
    { id: 'c', title: 'Tea Cup', price: '$1200.00', link: '/cup', tint: 'blue', note: 'New' },
  ];
  await visit(
    inSearch(`<aisle-search-box></aisle-search-box><aisle-hits><template>
      <a class="name" href="{link}" title="{title}" onclick="return '{title}'" style="color: {tint}">{{ title }}</a>
      <a class="buy" href="/cart?id={id}">{price}</a><b data-if="note">{note}</b>
    </template></aisle-hits>`),
    { routes: { '/shop.csv': JSON.stringify(rows.map(({ link, ...row }) => ({ ...row, url: '/', link }))) } },
  );
  await searchBox(page).fill('tea');
  const [odd, cup] = rows.map(({ id }) => page.locator(`[data-id="${id}"]`));
  await expect(page.locator('.aisle-hits mark')).toHaveText(['Tea', 'Tea']);
  await expect(odd.locator('.name')).toHaveText(rows[0].title);
  await expect(odd.locator('.name')).toHaveAttribute('title', rows[0].title);
  await expect(odd.locator('.name')).toHaveAttribute('onclick', "return '{title}'");
  await expect(odd.locator('.name')).toHaveCSS('position', 'static');
  await expect(odd.locator('.name[href], img, b')).toHaveCount(0);
  await expect(odd.locator('.buy')).toHaveAttribute('href', '/cart?id=a%26b');
  await expect(cup.locator('.name')).toHaveAttribute('href', '/cup');
  await expect(cup.locator('.name')).toHaveCSS('color', 'rgb(0, 0, 255)');
  await expect(cup.locator('.buy, b')).toHaveText([/^\$1,200/, 'New']);
});

test('a theme’s own input opens the dialog, with what was typed', async ({ page, visit }) => {
  await visit(`<form action="/old"><input name="q" aria-label="Theme"><button>Go</button></form>
    ${inSearch('<aisle-search-dialog input="[name=q]"></aisle-search-dialog><aisle-stats></aisle-stats>')}`);
  const input = page.getByLabel('Theme');
  await expect(input).toHaveAttribute('aria-haspopup', 'dialog');
  await expect(page.getByRole('button')).toHaveText(['Go']);
  await input.focus();
  await page.keyboard.type('kettle');
  await expect(searchBox(page)).toHaveValue('kettle');
  await page.keyboard.press('Enter');
  await expectTotal(page, 1);
  await expect(input).toHaveValue('kettle');
  await expect(input).toBeFocused();

  for (const opener of [input, button(page, 'Go')]) {
    await opener.click();
    await expect(page.getByRole('option', { name: /Red Kettle/ }).first()).toBeVisible();
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  await expect(page).toHaveURL(/\/\?q=kettle$/);
});

test('a script mounts a search, drives it, queries its repository and hears its events', async ({
  page,
  visit,
}) => {
  await visit('<div id="here"></div>');
  await page.evaluate(() => {
    window.heard = [];
    addEventListener('aisle:search', ({ detail }) => window.heard.push([detail.state.text, detail.total]));
    addEventListener('aisle:hit-click', ({ detail }) => window.heard.push([detail.hit.id, detail.position]));
    window.tracked = [];
    addEventListener('aisle:event', ({ detail }) => window.tracked.push(`${detail.type} ${detail.query}`));
    const catalog = ['Teapot', 'Kettle', 'Teacup'].map((title, at) => ({ id: `p${at}`, title }));
    window.search = window.Aisle.mount('#here', { catalog, routing: false });
    window.search.state = { text: 'kettle' };
  });
  await page.locator('.aisle-hit').click();
  expect(await hitIds(page)).toEqual(['p1']);
  await expect
    .poll(() => page.evaluate(() => window.heard))
    .toEqual([
      ['kettle', 1],
      ['p1', 1],
    ]);
  await page.evaluate(() => window.search.reportConversion('p1'));
  expect(await page.evaluate(() => window.tracked)).toEqual([
    'search kettle',
    'click kettle',
    'conversion kettle',
  ]);

  const outcome = await page.evaluate(async () => {
    const { Aisle, search } = window;
    const { repository, state, answer } = search;
    // Both need code that the worker has yet to fetch.
    const sort = Aisle.SortBy.create().byFunction('1', 'asc');
    const result = await repository.query(Aisle.Query.create('tea').sortBy(sort));
    repository.addItem(
      Aisle.Item.create(new Aisle.ItemUUID('p3', 'product'), {}, {}, { title: 'Kettle Lid' }),
    );
    await repository.flush();
    return [state.text, answer.total, result.getTotalHits()];
  });
  expect(outcome).toEqual(['kettle', 1, 2]);
  await expectTotal(page, 2);
});
