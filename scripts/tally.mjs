// The results of several test runners, gathered in the file that TALLY_FILE names.
import { appendFileSync, existsSync, readFileSync } from 'node:fs';

/** `failures` has a description of each test that failed. */
export function addToTally(passed, failures) {
  const file = process.env.TALLY_FILE;
  if (file) appendFileSync(file, `${JSON.stringify({ passed, failures })}\n`);
}

export function readTally() {
  const file = process.env.TALLY_FILE;
  const lines = existsSync(file) ? readFileSync(file, 'utf8').trim().split('\n') : [];
  const runs = lines.map((line) => JSON.parse(line));
  return { passed: runs.reduce((sum, run) => sum + run.passed, 0), failures: runs.flatMap((run) => run.failures) };
}
