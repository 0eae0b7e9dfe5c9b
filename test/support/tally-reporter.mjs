import { appendFileSync } from 'node:fs';

/** A reporter for Node's test runner that adds its counts to the tally file. */
export default async function* tally(events) {
  const counts = { 'test:pass': 0, 'test:fail': 0 };
  for await (const { type, data } of events) if (type in counts && data.details.type !== 'suite') counts[type]++;
  appendFileSync(process.env.TALLY_FILE, `${counts['test:pass']} ${counts['test:fail']}\n`);
  yield '';
}
