// Runs the tests of a file whose names match. Mocha's own `grep` leaves the others in, and the runner fails for those.
import { getConfig } from '@web/test-runner-core/browser/session.js';
import { mocha, runTests } from '@web/test-runner-mocha';

function keepMatches(suite, pattern) {
  // Joined as in the line that reports a failure.
  suite.tests = suite.tests.filter((test) => pattern.test(test.titlePath().join(', ')));
  for (const inner of suite.suites) keepMatches(inner, pattern);
}

await runTests(async () => {
  const { testFile } = await getConfig();
  await import(new URL(testFile, document.baseURI).href);
  keepMatches(mocha.suite, new RegExp(window.testSettings.GREP));
});
