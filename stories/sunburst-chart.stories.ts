import type { Meta } from '@storybook/web-components-vite';
import { docsOf, example, playground } from './support/example.js';

const TAG = 'sunburst-chart';

export default { title: 'Sunburst chart', tags: ['autodocs'], ...docsOf(TAG) } satisfies Meta;

export const Flare = example(TAG, {
  description: 'The packages and classes of the Flare toolkit. Click a sector to go in, and the centre to go out.',
  args: { src: './data/flare.json' },
  controls: [
    'inner-radius',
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

export const Workbook = example(TAG, {
  description:
    'A made-up budget in an Excel workbook with two sheets. It has a title above its header, and writes each group once.',
  args: {
    src: './data/budget.xlsx',
    sheet: 'Plan',
    'header-row': 3,
    'group-by': 'Area,Item',
    'empty-cells': 'above',
    'value-field': 'Amount',
    'inner-radius': 0.25,
  },
  controls: ['label-size', 'value-format'],
});

export const AllAttributes = { ...playground(TAG), tags: ['!autodocs'] };
