import type { Meta } from '@storybook/web-components-vite';
import { docsOf, example } from './support/example.js';

const TAG = 'icicle-chart';

export default { title: 'Icicle chart', tags: ['autodocs'], ...docsOf(TAG) } satisfies Meta;

export const Flare = example(TAG, {
  description: 'The packages and classes of the Flare toolkit. Click a bar to go in, and the first bar to go out.',
  args: { src: './data/flare.json' },
  log: true,
});

export const FlameGraph = example(TAG, {
  description: 'Made-up folded stacks, as a profiler writes them.',
  args: { orientation: 'bottom', sort: 'label' },
  script: `chart.data = \`main;parse;lex 42
main;parse;build tree 31
main;parse 6
main;layout;tile;sort 24
main;layout;tile 18
main;layout;measure text 37
main;paint;fill 22
main;paint;draw text 29\`;`,
});
