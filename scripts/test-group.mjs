// Runs one folder of test/browser in one engine: npm run test:group -- <group> [engine]
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root, run } from './run.mjs';

const [GROUP, engine = 'chromium'] = process.argv.slice(2);
const groups = readdirSync(join(root, 'test/browser'));
if (!groups.includes(GROUP)) {
  console.error(`Unknown group "${GROUP}". Accepted: ${groups.join(', ')}.`);
  process.exit(1);
}
run(process.execPath, ['scripts/test.mjs', engine], { env: { ...process.env, GROUP } });
