// A long run of the model-based test: npm run test:fuzz -- [sequences] [seed]. ENGINE chooses the browser.
import { run, tool } from './run.mjs';

const [FUZZ_RUNS = '10000', FUZZ_SEED = String(Date.now() % 1e9)] = process.argv.slice(2);
run(process.execPath, ['scripts/build.mjs']);
console.log(`${FUZZ_RUNS} sequences from seed ${FUZZ_SEED}`);
tool('web-test-runner', ['test/browser/core/model.test.js'], { env: { ...process.env, FUZZ_RUNS, FUZZ_SEED } });
console.log('No sequence failed.');
