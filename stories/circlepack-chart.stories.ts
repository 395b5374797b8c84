import type { Meta } from '@storybook/web-components-vite';
import { docsOf, example, GAPMINDER, playground } from './support/example.js';

const TAG = 'circlepack-chart';

export default {
  title: 'Circle pack chart',
  id: 'circlepack-chart',
  tags: ['autodocs'],
  ...docsOf(TAG),
} satisfies Meta;

export const Flare = example(TAG, {
  description:
    'The packages and classes of the Flare toolkit. Click a group to fly in, and the outer circle to go out.',
  args: { src: './data/flare.json' },
  controls: [
    'padding',
    'min-block-area',
    'navigation',
    'levels',
    'sort',
    'color-by',
    'palette',
    'label-detail',
    'exclude-root',
    'with-controls',
  ],
  log: true,
});

export const Countries = example(TAG, {
  description: 'Countries by their population. Here a click moves the camera, and the neighbours stay in the picture.',
  args: { src: './data/countries.csv', navigation: 'zoom' },
  after: GAPMINDER,
  controls: ['padding', 'label-detail'],
});

export const AllAttributes = { ...playground(TAG), tags: ['!autodocs'] };
