import type { Meta } from '@storybook/web-components-vite';
import { argTypesOf } from './support/arg-types.js';
import { example, GAPMINDER } from './support/example.js';

export default {
  title: 'Periods and comparison',
  argTypes: { ...argTypesOf('space-tree').argTypes, ...argTypesOf('treemap-chart').argTypes },
} satisfies Meta;

export const CountriesThroughTheYears = example('treemap-chart', {
  description:
    'The population of 62 countries from 1955 to 2005, coloured by life expectancy. Press play: the tiles keep their neighbours, and a colour means the same in every year.',
  args: {
    src: './data/countries-by-year.csv',
    'period-field': 'year',
    'value-field': 'population',
    'color-field': 'life expectancy',
  },
  controls: ['period', 'baseline-period', 'where', 'color-aggregate', 'max-children', 'without-timeline'],
  after: GAPMINDER,
  log: true,
});

export const BudgetAgainstPlan = example('treemap-chart', {
  description:
    'A generated budget. The area is what was spent, and the colour is how far that is from the plan: orange is over it. The figures of each team and department come from their sums.',
  args: {
    'group-by': 'department,team',
    'value-field': 'actual',
    'baseline-field': 'plan',
    'value-format': 'EUR',
    'color-domain': '15% 0 -15%',
    'with-reading': true,
  },
  controls: ['where', 'label-detail', 'max-children'],
  script: `import { generateBudget } from './data/generate.js';

chart.data = generateBudget();`,
});

export const TwoBuilds = example('treemap-chart', {
  description:
    "The bytes that each file adds to this library's single script, against those of the last release. A group's tooltip names the files that are gone.",
  args: {
    src: './bundle.csv',
    'baseline-src': './data/bundle-released.csv',
    'value-format': 'bytes',
    'label-detail': 'value difference',
    'with-controls': true,
  },
  controls: ['levels', 'max-children', 'color-domain'],
});

export const Reorganisation = example('space-tree', {
  description:
    'A generated company before and after a generated reorganisation. A closed branch that holds changes is marked Δ. Step through them with the arrows, or with `>` and `<`.',
  args: { orientation: 'top', 'subtitle-field': 'office', 'color-field': 'department' },
  controls: ['stack', 'expand-mode', 'editable'],
  script: `import { generateCompany, generateReorganisation } from './data/generate.js';

chart.data = generateReorganisation();
chart.baseline = generateCompany();`,
});
