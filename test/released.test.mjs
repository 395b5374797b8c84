// Each folder of test/released was written by that release, and is never edited.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import * as classes from '../dist/classes.js';
import { exportData, readData } from '../dist/core.js';
import { pascal } from '../scripts/elements.mjs';
import { publicNames } from '../scripts/public-names.mjs';
import { ROOT } from './support.mjs';

const RELEASES = join(ROOT, 'test/released');
const today = await publicNames();
const classOf = (tag) => classes[pascal(tag)];

/** Where a release opened its own file wrongly. */
const CORRECTIONS = {
  // It forgot the decimal comma of the weights, and so gave the plain mean of the two rows.
  '20c1f5a/saved-grouped-table.json': (nodes) => (nodes.find(({ id }) => id === 'North/Oslo').datum.Margin = 13.8275),
};

for (const release of readdirSync(RELEASES)) {
  const recorded = (name) => JSON.parse(readFileSync(join(RELEASES, release, name), 'utf8'));

  for (const [list, names] of Object.entries(recorded('names.json'))) {
    test(`${list} of ${release} are all there`, () => {
      const lacking = (has) => names.filter((name) => !has(name));
      assert.deepEqual(
        lacking((name) => today[list]?.includes(name)),
        [],
      );
      // The manifest comes from comments, so the class is asked too.
      const [, tag, kind] = /^<(.*)> (attributes|properties|methods)$/.exec(list) ?? [];
      if (!tag) return;
      const { observedAttributes, prototype } = classOf(tag);
      assert.deepEqual(
        lacking((name) => (kind === 'attributes' ? observedAttributes.includes(name) : name in prototype)),
        [],
      );
    });
  }

  for (const file of readdirSync(join(RELEASES, release)).filter((name) => name.startsWith('saved-'))) {
    test(`${file} of ${release} opens as it did, and saves the same again`, () => {
      const { options, saved, opened } = recorded(file);
      CORRECTIONS[`${release}/${file}`]?.(opened);
      for (const input of [saved, JSON.stringify(saved)]) {
        const { root, problems } = readData(input, options);
        const nodes = root
          .descendants()
          .map(({ id, label, value, parent, datum }) => ({ id, label, value, parent: parent?.id ?? null, datum }));
        assert.deepEqual([problems, nodes], [[], opened]);
        assert.deepEqual(exportData(root), saved);
      }
    });
  }
}
