import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { describe, expect, test } from 'vitest';
import { InMemoryRepository, Item } from '../../index.js';
import { ActiveFilters, Breadcrumb, FacetTree, SearchProvider, Stats } from '../index.js';
import { address, button, checkbox, hitIds, rowsOf, settle, show, texts, total } from '../testing/show.js';

const TREE = (
  <>
    <FacetTree field="category" />
    <Breadcrumb field="category" />
    <ActiveFilters />
  </>
);
const MULTIPLE = { profile: { fields: { category: { match: 'any' } } } };
const crumbs = () => texts('.aisle-breadcrumb a');

test('F4: counts at every level respect the brand, and ancestors keep theirs', async () => {
  const { user, queries } = await show(TREE, { url: '?brand=Norvik' });
  queries.length = 0;
  for (const name of ['Garden 2', 'Tools 2', 'Spades 1']) await user.click(button(name));
  expect(rowsOf('category')).toEqual(['Garden 2', 'Tools 2', 'Rakes 1', 'Spades 1', 'Kitchen 2', 'Home 1']);
  expect([hitIds(), address()]).toEqual([['spade'], '?brand=Norvik&category=Garden > Tools > Spades']);
  expect(queries).toHaveLength(3);
  await user.click(button('Spades 1'));
  expect(button('Tools 2')).toHaveAttribute('aria-pressed', 'true');
});

test('the breadcrumb links to each node above the chosen one', async () => {
  const { user } = await show(TREE, { url: '?category=Garden+>+Tools+>+Rakes' });
  expect(crumbs()).toEqual(['All', 'Garden', 'Tools', 'Rakes']);
  expect(screen.getByRole('link', { name: 'Garden' })).toHaveAttribute('href', '?category=Garden');
  await user.click(screen.getByRole('link', { name: 'Garden' }));
  expect([crumbs(), total()]).toEqual([['All', 'Garden'], 4]);
});

test('a chosen branch stays when the search leaves nothing in it', async () => {
  await show(TREE, { url: '?q=wool&category=Garden+>+Pots' });
  expect(rowsOf('category')).toEqual(['Home 2', 'Garden 0', 'Pots 0']);
});

test('under a scope the tree starts inside its node', async () => {
  const { user } = await show(TREE, { scope: { category: 'Garden' } });
  expect(rowsOf('category')).toEqual(['Tools 3', 'Pots 1']);
  await user.click(button('Pots 1'));
  expect(crumbs()).toEqual(['Garden', 'Pots']);
  await user.click(button('Pots 1'));
  expect([total(), address()]).toEqual([4, '']);
});

describe('a multi-select tree', () => {
  test('F5: two nodes of one name stay apart, and their parents are mixed', async () => {
    const { user } = await show(TREE, MULTIPLE);
    await user.click(button('Subcategories of Garden'));
    await user.click(button('Subcategories of Kitchen'));
    await user.click(checkbox('Tools 3'));
    expect(checkbox('Tools 1')).not.toBeChecked();
    await user.click(checkbox('Tools 1'));
    expect(hitIds().sort()).toEqual(['rake', 'spade', 'trowel', 'whisk']);
    expect(checkbox('Garden 4')).toBePartiallyChecked();
    expect(texts('.aisle-chip')).toEqual(['Category: Garden › Tools', 'Category: Kitchen › Tools']);
    await user.click(checkbox('Garden 4'));
    expect(address()).toBe('?category=Kitchen > Tools&category=Garden');
  });

  test('unticking a node inside a ticked one keeps the rest', async () => {
    const { user } = await show(TREE, { ...MULTIPLE, url: '?category=Garden' });
    await user.click(button('Subcategories of Tools'));
    await user.click(checkbox('Spades 2'));
    expect(hitIds().sort()).toEqual(['pot', 'rake']);
  });
});

describe('nodes with ids of their own', () => {
  async function showNodes(withParents) {
    const branches = [
      ['Garden', 'Tools', 'Spades'],
      ['Garden', 'Tools', 'Rakes'],
      ['Garden', 'Pots'],
      ['Kitchen', 'Mugs'],
    ];
    const idOf = (name) => name && `c-${name.toLowerCase()}`;
    const repository = new InMemoryRepository();
    for (const [id, branch] of branches.entries()) {
      const category = branch.map((name, at) => ({
        id: idOf(name),
        name,
        level: at + 1,
        ...(withParents && at > 0 && { parent: idOf(branch[at - 1]) }),
      }));
      repository.addItem(
        Item.createFromArray({ uuid: { id: `${id}`, type: 'product' }, indexed_metadata: { category } }),
      );
    }
    await repository.flush();
    render(
      <SearchProvider repository={repository}>
        {TREE}
        <Stats />
      </SearchProvider>,
    );
    await screen.findByRole('button', { name: 'Garden 3' });
    await settle();
    const user = userEvent.setup();
    expect(rowsOf('category')).toEqual(['Garden 3', 'Kitchen 1']);
    for (const name of ['Garden 3', 'Tools 2']) await user.click(button(name));
    expect([total(), crumbs()]).toEqual([2, ['All', 'Garden', 'Tools']]);
    return user;
  }

  test('keep their siblings when they name their parents', async () => {
    await showNodes(true);
    expect(rowsOf('category')).toEqual(['Garden 3', 'Tools 2', 'Rakes 1', 'Spades 1', 'Pots 1', 'Kitchen 1']);
    expect(texts('.aisle-chip')).toEqual(['Category: Tools']);
  });

  test('show the chosen branch and its children when they have only levels', async () => {
    const user = await showNodes(false);
    expect(rowsOf('category')).toEqual(['Garden 2', 'Tools 2', 'Rakes 1', 'Spades 1']);
    await user.click(button('Garden 2'));
    expect(rowsOf('category')).toEqual(['Garden 3', 'Tools 2', 'Pots 1']);
  });
});
