// Node's usual report, without the tests that a name pattern leaves out. It hands the totals to the stage that runs it.
import { writeFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { spec } from 'node:test/reporters';

const isLeftOut = ({ skip }) => skip === 'test name does not match pattern';

async function* counted(events) {
  const totals = { passed: 0, failed: 0, skipped: 0 };
  // A test's start is reported just before its result, unless it has subtests.
  let start;
  for await (const event of events) {
    const { type, data } = event;
    if (type === 'test:diagnostic' && !data.file) continue;
    if (start && !isLeftOut(data)) yield start;
    start = type === 'test:start' ? event : undefined;
    if (start || isLeftOut(data)) continue;
    if (type === 'test:fail') totals.failed++;
    if (type === 'test:pass' && data.details.type !== 'suite') totals[data.skip ? 'skipped' : 'passed']++;
    yield event;
  }
  writeFileSync(process.env.TALLY, JSON.stringify(totals));
}

export default async function* report(events) {
  yield* Readable.from(counted(events)).compose(new spec());
}
