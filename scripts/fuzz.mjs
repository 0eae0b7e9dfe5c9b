// A long run of the model-based test: npm run test:fuzz -- [sequences] [seed]. ENGINE chooses the browser.
import { run } from './run.mjs';

const [FUZZ_RUNS = '10000', FUZZ_SEED = String(Date.now() % 1e9)] = process.argv.slice(2);
const { ENGINE = 'chromium' } = process.env;
console.log(`${FUZZ_RUNS} sequences from seed ${FUZZ_SEED}`);
const env = { ...process.env, INIT_CWD: '.', FUZZ_RUNS, FUZZ_SEED };
run(process.execPath, ['scripts/test.mjs', 'test/browser/core/model.test.js', ENGINE], { env });
console.log('No sequence failed.');
