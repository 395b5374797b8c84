export interface Sample {
  name: string;
  file: string;
  credit: string;
  /** The chart that it opens in. Default: the one on show. */
  tag?: string;
  attributes?: Record<string, string>;
}

export const SAMPLES: Sample[] = [
  {
    name: 'Countries',
    file: 'countries.csv',
    credit: 'Free data from Gapminder, CC BY 4.0.',
    attributes: { 'color-field': 'life expectancy' },
  },
  {
    name: 'Flare classes',
    file: 'flare.json',
    credit: 'The Flare toolkit, © Regents of the University of California, BSD licence.',
  },
  {
    name: 'Flare imports',
    file: 'flare-dependencies.json',
    credit: 'The Flare toolkit, © Regents of the University of California, BSD licence.',
    attributes: { highlight: 'paths' },
    tag: 'radial-graph',
  },
  {
    name: 'Spending',
    file: 'spending.csv',
    credit: 'The generated spending of a town.',
    attributes: { 'group-by': 'department,item', 'period-field': 'year', 'baseline-period': 'previous' },
  },
  { name: 'Company roles', file: 'roles.csv', credit: 'A made-up company.' },
];
