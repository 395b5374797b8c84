import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { drive, takeErrors } from '../harness.js';
import { commandsFor } from '../random/actions.js';
import { expectSound } from '../random/invariants.js';
import { World } from '../random/world.js';

export function randomActions({ tag }) {
  it('is sound after any run of actions', async function () {
    // A failure is shrunk, which takes many more runs. Each of them gives up by itself.
    this.timeout(0);
    const { seed = 2002, runs = 12 } = await drive(['settings']);
    const setups = fc.record({ peer: fc.nat(3), pick: fc.nat(99), hasCards: fc.boolean() }, { noNullPrototype: true });
    const commands = fc.commands(commandsFor(tag), { maxCommands: 40, size: 'max', disableReplayLog: true });
    const isSound = fc.asyncProperty(setups, commands, async (setup, run) => {
      const real = await World.open(tag, setup);
      try {
        await fc.asyncModelRun(() => ({ model: {}, real }), run);
        await expectSound(real, setup);
      } finally {
        await real.close();
        expect(takeErrors()).to.eql([]);
      }
    });
    // Each element gets other runs.
    const own = Number(seed) + tag.charCodeAt(0) + tag.length;
    const result = await fc.check(isSound, { seed: own, numRuns: Number(runs), unbiased: true });
    if (!result.failed) return;
    // The error itself is thrown, since it has the difference to show.
    const { errorInstance: error, counterexample, numRuns } = result;
    error.message = `Run ${numRuns} of seed ${seed}, shrunk to ${fc.stringify(counterexample)}: ${error.message}`;
    throw error;
  });
}
