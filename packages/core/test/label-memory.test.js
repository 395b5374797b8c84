import assert from 'node:assert/strict';
import { test } from 'node:test';
import { LabelMemory } from '../src/scene/label-memory.js';

/** Makes a scene of marks with these areas. A label needs 100 px², and is the area at which it was set. */
function sceneOf(memory, areas, isGesture) {
  const tried = [];
  memory.beginScene(isGesture);
  const labels = areas.map((area, key) => {
    const set = () => (tried.push(key), area >= 100 ? area : undefined);
    return memory.labelOf(key, area, (kept) => kept <= area, set);
  });
  return { labels, tried };
}

test('a gesture keeps the labels that fit, sets a few new ones a frame, the largest first, and the rest when it ends', () => {
  const memory = new LabelMemory(1);
  sceneOf(memory, [200, 200, 50, 50, 50], false);
  const areas = [300, 150, 120, 130, 140];
  assert.deepEqual(sceneOf(memory, areas, true).labels, [200, 150, 120, undefined, undefined]);
  assert.deepEqual(sceneOf(memory, areas, true).labels, [200, 150, 120, undefined, 140]);
  assert.deepEqual(sceneOf(memory, areas, false).labels, areas);
});

test('marks that stay too small do not use up the tries of a gesture', () => {
  const memory = new LabelMemory(1);
  sceneOf(memory, [50, 50], false);
  assert.deepEqual(sceneOf(memory, [55, 150], true), { labels: [undefined, 150], tried: [1] });
});

test('a plan that is made during a gesture has all its labels at once', () => {
  assert.deepEqual(sceneOf(new LabelMemory(1), [100, 110, 120], true).labels, [100, 110, 120]);
});
