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

export const Outline = example(TAG, {
  description: 'A made-up plan of work, in rows that each have a level.',
  args: { 'depth-field': 'level', 'label-field': 'task', 'value-field': 'days', orientation: 'top' },
  controls: ['without-inference', 'exclude-root'],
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
