import type { Meta } from '@storybook/web-components-vite';
import { docsOf, example, playground } from './support/example.js';

const TAG = 'icicle-chart';

export default { title: 'Icicle chart', tags: ['autodocs'], ...docsOf(TAG) } satisfies Meta;

export const Flare = example(TAG, {
  description: 'The packages and classes of the Flare toolkit. Click a bar to go in, and the first bar to go out.',
  args: { src: './data/flare.json' },
  controls: [
    'orientation',
    'level-size',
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

export const FlameGraph = example(TAG, {
  description:
    'A profile of the TypeScript compiler as it checks this project, in folded stacks. Scroll up for the deep ones.',
  args: {
    src: './data/typescript.folded',
    orientation: 'bottom',
    sort: 'label',
    'color-by': 'label',
    'with-controls': true,
  },
  controls: ['level-size', 'label-detail'],
});

export const Outline = example(TAG, {
  description: 'A made-up plan of work, in rows that each have a level.',
  args: { 'depth-field': 'level', 'label-field': 'task', 'value-field': 'days', orientation: 'top' },
  controls: ['exclude-root'],
  inside: `<script type="text/csv">
level,task,days
1,New website,
2,Design,
3,Interviews,6
3,Sketches,9
2,Build,
3,Pages,18
3,Search,8
3,Checkout,13
2,Launch,7
</script>`,
});

export const AllAttributes = { ...playground(TAG), tags: ['!autodocs'] };
