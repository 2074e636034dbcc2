import { render, screen, waitFor } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { SearchProvider } from '../../react/index.js';
import { button, hitIds, searchBox, settle, texts } from '../../react/testing/show.js';
import { openShop } from '../../state/testing/shop.js';
import { createWorkbench } from '../workbench.js';
import Merchandise from './merchandise.js';

const CAMPAIGNS_KEY = 'aisle:merchandise:campaigns:shop';

/** As version 0.1.0 kept them. Never write this again from the form. */
const FIRST_EDITS =
  '[{"uid":"Brook","match_criteria":[{"type":"includes_exact","text":"spade"},{"text":"rug"}],"match_criteria_mode":"at_least_one","boosting_filters":[{"factor":5,"filter":{"field":"brand","values":["Brook"]}}]}]';

async function openTab(text) {
  history.replaceState(null, '', `/?${new URLSearchParams({ q: text })}`);
  const { repository } = await openShop();
  const workbench = createWorkbench(repository, { id: 'shop', file: {} });
  await workbench.open(new AbortController().signal);
  render(
    <SearchProvider repository={repository}>
      <Merchandise workbench={workbench} />
    </SearchProvider>,
  );
  await waitFor(() => expect(texts('.merch-plan dt')).not.toEqual([]));
  return userEvent.setup();
}

async function searchFor(user, text) {
  await user.clear(searchBox());
  await user.paste(text);
  await settle();
}

const field = (name) => screen.getByLabelText(name, { exact: true });

test('the plan names each word and phrase, and each hit says how it matches', async () => {
  await openTab('steel spades under 40');
  expect(texts('.merch-plan dt')).toEqual(['steel', 'spades', 'under 40']);
  expect(texts('.merch-plan dd')).toEqual([
    expect.stringContaining('describes the thing'),
    expect.stringMatching(/names the thing.*another form \(\d+%\): spade/),
    'became a filter: Price up to 40',
  ]);
  expect(texts('[data-id=spade] .merch-why')[0]).toMatch(
    /“steel” is in title.*“spades” is in title.* as “Spade”/,
  );
  expect(texts('.aisle-close-matches [data-id=trowel] .merch-why')[0]).toContain('“steel” is missing');
});

test('a new campaign applies to the forms and typos of its words', async () => {
  const user = await openTab('spades');
  await user.click(button('New campaign'));
  expect(field('The search')).toHaveDisplayValue('contains the words, in any form');
  await user.type(field('Name'), 'Brook');
  await user.type(field('Words'), 'spade');
  await user.selectOptions(field('Field'), 'Brand');
  await user.type(field('Value'), 'Brook');
  await user.click(button('Save'));
  await waitFor(() => expect(hitIds()).toEqual(['trowel', 'spade']));
  await searchFor(user, 'spaade');
  await waitFor(() => expect(texts('.merch-plan dd')[0]).toContain('correction of “spaade”'));
  expect(texts('[data-id=trowel] [data-kind=boost]')).toEqual(['Brook +5']);
});

test('edits kept by the first release open, keep their meaning and save unchanged', async () => {
  localStorage.setItem(CAMPAIGNS_KEY, FIRST_EDITS);
  const user = await openTab('spade');
  expect(texts('[data-kind=boost]')).toEqual(['Brook +5']);
  await searchFor(user, 'spades');
  await waitFor(() => expect(texts('.merch-plan dt')).toEqual(['spades']));
  expect(texts('[data-kind=boost]')).toEqual([]);

  await user.click(button('Edit Brook'));
  expect(screen.getAllByLabelText('The search').map(({ value }) => value)).toEqual([
    'includes_exact',
    'exact',
  ]);
  await user.click(button('Save'));
  expect(localStorage.getItem(CAMPAIGNS_KEY)).toBe(FIRST_EDITS);
});
