// Every chart as SVG, compared with the one that is stored. `pnpm accept-pictures` stores the present ones.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import * as core from '../../../src/core.js';
import { lines, read, sample, settings } from './helpers.js';

const FOLDER = new URL('./pictures/', import.meta.url);
const MOST_LINES_SHOWN = 8;

/** Generated. */
const SHOPS = lines(
  'region,shop,product,sales,change,kind',
  'North,Oulu,Coffee,4200,0.12,drink',
  'North,Oulu,Tea,1300,-0.05,drink',
  'North,Oulu,Rye bread,2100,0.02,food',
  'North,Turku,Coffee,3100,0.2,drink',
  'North,Turku,Cinnamon buns,1750,0.31,food',
  'South,Faro,Coffee,2600,-0.14,drink',
  'South,Faro,Oranges,900,0.07,fruit',
  'South,Braga,Tea,450,-0.3,drink',
  'South,Braga,Custard tarts,1900,0.09,food',
  'South,Braga,Figs,300,0,fruit',
  'West,Cork,Tea,2400,0.04,drink',
  'West,Cork,Soda bread,800,-0.11,food',
);
/** Generated. */
const TEAM = lines(
  'id,parent,name,place,helper,dotted',
  '1,,Director,Head office,,',
  '2,1,Secretary,Head office,true,',
  '3,1,Head of sales,Oulu,,',
  '4,1,Head of kitchens,Faro,,',
  '5,3,Buyer,Oulu,,4',
  '6,3,Seller,Cork,,',
  '7,4,Baker,Braga,,',
  '8,4,Roaster,Faro,,',
  '9,4,Packer,Faro,,',
);
const FAMILY = lines(
  'name,sire,dam,mate',
  'Rex,,,Bella',
  'Bella,,,',
  'Max,,,',
  'Luna,Rex,Bella,Max',
  'Milo,Rex,Bella,',
  'Pip,Max,Luna,',
);
const LINKS = lines(
  'source,target,kind',
  ...[
    'app,router',
    'app,store',
    'app,view',
    'router,path',
    'store,events',
    'view,events',
    'view,dom',
    'dom,events',
  ].map((ends, index) => `${ends},${index % 3 ? 'prod' : 'peer'}`),
);

const shops = () => read(SHOPS, { groupBy: 'region,shop,product', valueField: 'sales' });
const flare = () => core.prune(read(sample('flare.json')), 2);
const team = () => read(TEAM);
const family = () => read(FAMILY, { parentField: 'sire,dam' });
const links = () => read(LINKS, { graph: true });
const REORGANISED = TEAM.replace('9,4,Packer', '9,3,Packer').replace('6,3,Seller', '10,3,Courier');
const reorganised = () => read(REORGANISED);
const DARK = { background: '#16181d' };

/** For each chart, the data and the options of each picture. */
const PICTURES = {
  treemap: {
    plain: [shops],
    flare: [flare],
    binary: [shops, { tile: 'binary', padding: 4, ...DARK }],
    'slice-dice': [shops, { tile: 'slice-dice', labelDetail: 'share' }],
    numbers: [shops, { colorField: 'change', colorFormat: '+.0%', labelDetail: 'color' }],
    categories: [shops, { colorField: 'kind', current: 'South', valueFormat: 'EUR' }],
    compared: [
      shops,
      { baseline: SHOPS.replace('4200', '3500').replace('900', '1200').replace('Figs', 'Dates'), maxChildren: 3 },
    ],
    cushions: [shops, { shading: 'cushion', query: 'tea' }],
  },
  radialGraph: {
    plain: [shops],
    flare: [flare, { levels: 1 }],
    sized: [shops, { nodeRadius: 'value', labelDetail: 'value', ...DARK }],
    'off-centre': [shops, { current: 'North/Oulu', edgeType: 'curve' }],
    spokes: [shops, { labelDirection: 'radial', withoutRings: true }],
    'out-of-reach': [links, { current: 'view', follow: 'out' }],
    compared: [reorganised, { baseline: TEAM }],
    links: [links, { arrows: 'end', edgeLabelField: 'kind' }],
  },
  spaceTree: {
    plain: [shops],
    top: [team, { orientation: 'top' }],
    'two-sided': [shops, { twoSided: true, edgeType: 'line', labelDetail: 'value', ...DARK }],
    cards: [team, { orientation: 'top', subtitleField: 'place', assistantField: 'helper', crossLinkField: 'dotted' }],
    more: [flare, { maxChildren: 4, levels: 1 }],
    compared: [reorganised, { baseline: TEAM, ...DARK }],
    family: [family, { orientation: 'top', partnerField: 'mate', levels: 9 }],
  },
  sunburst: {
    plain: [shops],
    hole: [shops, { innerRadius: 0.4, excludeRoot: true, ...DARK }],
    entered: [shops, { current: 'South', colorField: 'kind' }],
    inside: [shops, { labelPosition: 'inside', levels: 2, colorBy: 'depth' }],
  },
  icicle: {
    plain: [shops],
    top: [shops, { orientation: 'top', labelDetail: 'overall' }],
    flame: [shops, { orientation: 'bottom', levelSize: 24, colorBy: 'label', ...DARK }],
    right: [shops, { orientation: 'right', sort: 'label', current: 'North' }],
  },
  circlepack: {
    plain: [shops],
    padded: [shops, { padding: 8, colorField: 'change', ...DARK }],
    entered: [shops, { current: 'North', labelDetail: 'value share' }],
  },
};

/** The first lines that differ. Each shape of an SVG has a line of its own. */
function differences(stored, drawn) {
  const [before, after] = [stored, drawn].map((svg) => svg.split('\n'));
  const onlyIn = (these, those, sign) =>
    these.flatMap((line, index) => (those.includes(line) ? [] : `${sign} ${index + 1}: ${line}`));
  const parts = [onlyIn(before, after, '-'), onlyIn(after, before, '+')];
  return parts.flatMap((part) => part.slice(0, MOST_LINES_SHOWN)).join('\n') || 'The shapes are in another order.';
}

const cases = Object.entries(PICTURES).flatMap(([chart, pictures]) =>
  Object.entries(pictures).map(([name, [data, options]]) => ({
    file: `${chart.replace(/[A-Z]/, '-$&').toLowerCase()}-${name}.svg`,
    draw: () => `${core[`${chart}ToSVG`](data(), { width: 640, height: 400, ...options })}\n`,
  })),
);

if (settings.accept) {
  const drawn = cases.map(({ file, draw }) => [new URL(file, FOLDER), draw()]);
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [url, svg] of drawn) writeFileSync(url, svg);
}

for (const { file, draw } of cases) {
  test(`${file} is drawn as it is stored`, () => {
    const url = new URL(file, FOLDER);
    const [stored, drawn] = [existsSync(url) ? readFileSync(url, 'utf8') : '', draw()];
    if (stored !== drawn)
      assert.fail(`If this change is meant, run \`pnpm accept-pictures\`.\n${differences(stored, drawn)}`);
  });
}

test('every stored picture is still drawn', () =>
  assert.deepEqual(readdirSync(FOLDER).sort(), cases.map(({ file }) => file).sort()));
