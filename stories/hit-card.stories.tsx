import type { Meta, StoryObj } from '@storybook/react-vite';
import { HitCard, Hits } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Results/HitCard',
  component: HitCard,
  argTypes: { hit: { control: false } },
  render: (args) => <Hits layout={args.layout} renderItem={(hit) => <HitCard {...args} hit={hit} />} />,
  parameters: setting({ place: 'alone' }),
} satisfies Meta<typeof HitCard>;

type Story = StoryObj<typeof HitCard>;

export const Default: Story = {};

export const List: Story = { args: { layout: 'list' } };

export const OnSale: Story = { parameters: setting({ initialState: { filters: { on_sale: ['true'] } } }) };

export const OutOfStock: Story = {
  parameters: setting({ initialState: { filters: { available: ['false'] } } }),
};

export const Boosted: Story = {
  parameters: setting({ catalog: 'merchandised', initialState: { text: 'gift' } }),
};

export const Promoted: Story = {
  render: (args) => <Hits renderItem={(hit) => <HitCard {...args} hit={{ ...hit, isPromoted: true }} />} />,
};

export const OwnDetails: Story = { args: { details: ['color', 'size'] } };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
