import { addToTally } from '../../scripts/tally.mjs';

/** A reporter for Node's test runner that adds its results to the tally file. */
export default async function* tally(events) {
  let passed = 0;
  const failures = [];
  for await (const { type, data } of events) {
    if (data.details?.type === 'suite') continue;
    // A file in which no test ran is reported as one.
    const hasRun = !data.skip && !data.name?.endsWith('.test.mjs');
    if (type === 'test:pass' && hasRun) passed++;
    if (type === 'test:fail') failures.push(`${data.name}: ${data.details.error.message}`);
  }
  addToTally(passed, failures);
  yield '';
}
