import type { Meta } from '@storybook/web-components-vite';
import { docsOf, example } from './support/example.js';

const TAG = 'sunburst-chart';

export default { title: 'Sunburst chart', tags: ['autodocs'], ...docsOf(TAG) } satisfies Meta;

export const Flare = example(TAG, {
  description: 'The packages and classes of the Flare toolkit. Click a sector to go in, and the centre to go out.',
  args: { src: './data/flare.json' },
  log: true,
});
