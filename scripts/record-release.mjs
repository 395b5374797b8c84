// Records the release that is checked out, after a build: its public names, and data as it saves them.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { exportData, readData } from '../dist/core.js';
import { ROOT } from './bundle.mjs';
import { formatted } from './formatted.mjs';
import { publicNames } from './public-names.mjs';

/** Between them, they use every part of the saved format. */
const SAMPLES = {
  tree: [
    {
      name: 'Food',
      value: 100,
      children: [
        { name: 'Fruit/Nuts', children: [20, 5].map((value) => ({ name: 'Lime', value, tags: ['sour'] })) },
        { id: 7, name: 'Jalapeño', value: 16.5, origin: { country: 'MX' } },
      ],
    },
  ],
  'grouped-table': [
    'Region;Shop;Sales\nNorth;Oslo;1.234,50\nNorth;Oslo;765,50\nNorth;Turku;980,00\nSouth;Faro;2.100,00',
  ],
  'inferred-parents': ['Nr,Role,Boss,Sales\nk1,Chief,,\nk2,Cook,k1,5\nk3,Clerk,k1,2'],
  outline: ['Food\n  Fruit\n    Lemon\n    Lime\n  Bread'],
  sizes: ['4.0K\tsrc/a\n2.0M\tsrc/b\n2.1M\tsrc'],
  graph: [
    {
      nodes: ['a', 'b', 'c', 'alone'].map((id, index) => ({ id, value: index + 1 })),
      links: ['ab', 'bc', 'ca', 'ab', 'cc'].map(([source, target], rank) => ({ source, target, rank })),
    },
    { graph: true },
  ],
};

const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).trim();
const folder = `test/released/${commit}`;
// This fails for a release that has its record.
mkdirSync(join(ROOT, folder));

async function write(name, content) {
  const path = `${folder}/${name}.json`;
  writeFileSync(join(ROOT, path), await formatted(path, JSON.stringify(content, null, 2)));
}

await write('names', await publicNames());
for (const [name, [input, options = {}]] of Object.entries(SAMPLES)) {
  const saved = exportData(readData(input, options).root);
  const opened = readData(saved, options)
    .root.descendants()
    .map(({ id, label, value, parent, datum }) => ({ id, label, value, parent: parent?.id ?? null, datum }));
  await write(`saved-${name}`, { options, saved, opened });
}
