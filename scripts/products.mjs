// All that is installed or built for the tests. A product is made from its `inputs`, after those that it `needs`.
import {
  copyFileSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { cache, root, run, start } from './run.mjs';

/** The page that each installed copy of the package is tried in. */
export const MARKUP =
  '<!doctype html><link rel="icon" href="data:,"><button id="go">Go</button><x-popover for="go">Hi</x-popover>';

const inside = (path) => () => join(root, path);

/** An app of a user's is outside the project, where it cannot find the project's own dependencies. */
const outside = (path) => () => {
  const record = join(cache, 'outside');
  if (!existsSync(record) || !existsSync(readFileSync(record, 'utf8'))) {
    mkdirSync(cache, { recursive: true });
    writeFileSync(record, mkdtempSync(join(tmpdir(), 'x-popover-kit-')));
  }
  return join(readFileSync(record, 'utf8'), path);
};

function empty(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
}

/** A build can finish its work and then never exit. */
const LONGEST_COMMAND = 600_000;
const step = (command, args, options) => start(command, args, { timeout: LONGEST_COMMAND, ...options });

const node = (...args) => step(process.execPath, args);
const vite = (...args) => node('node_modules/vite/bin/vite.js', 'build', '--logLevel', 'warn', ...args);
const npmInstall = (cwd, ...args) =>
  step('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error', ...args], { cwd });

const tarball = outside('tarball/x-popover-kit.tgz');

const THE_PACKAGE = {
  modules: {
    inputs: ['src', 'package.json', 'package-lock.json', 'tsconfig.json', 'vite.config.ts', 'scripts/minify.mjs'],
    output: inside('dist/index.js'),
    async make() {
      await vite();
      for (const file of ['cloak.css', 'frameworks/svelte/Presentation.svelte'])
        copyFileSync(join(root, 'src', file), join(root, 'dist', file));
    },
  },
  // The modules' build empties dist, so the other two come after it.
  cdn: {
    needs: ['modules'],
    output: inside('dist/cdn/x-popover-kit.translations.js'),
    async make() {
      for (const mode of ['cdn', 'lazy', 'translations']) await vite('--mode', mode);
    },
  },
  declarations: {
    needs: ['modules'],
    inputs: ['describe', 'manifest', 'api-reference', 'editors'].map((name) => `scripts/${name}.mjs`),
    output: inside('dist/editors'),
    async make() {
      await node('node_modules/typescript/bin/tsc');
      await node('scripts/describe.mjs');
    },
  },
  tarball: {
    needs: ['cdn', 'declarations'],
    inputs: ['README.md', 'docs'],
    output: tarball,
    make(file) {
      const folder = dirname(file);
      empty(folder);
      const args = ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder];
      const name = run('npm', args, { stdio: 'pipe' }).trim().split('\n').at(-1);
      renameSync(join(folder, name), file);
    },
  },
};

/** A folder of `test` that is a package, with dependencies of its own. */
const dependenciesOf = (name) => ({
  inputs: [`test/${name}/package-lock.json`],
  output: inside(`test/${name}/node_modules`),
  make: () => node('scripts/install.mjs', `test/${name}`),
});

/** A bundle by the `build.mjs` of such a folder. */
const bundleOf = (name, sources) => ({
  needs: [`${name}-dependencies`],
  inputs: [`test/${name}/${sources}`, `test/${name}/build.mjs`],
  output: inside(`test/${name}/dist`),
  make: () => node(`test/${name}/build.mjs`),
});

const TEST_PACKAGES = {
  'apps-dependencies': dependenciesOf('apps'),
  'libraries-dependencies': dependenciesOf('libraries'),
  'old-engines-dependencies': dependenciesOf('old-engines'),
  'routers-dependencies': dependenciesOf('routers'),
  libraries: bundleOf('libraries', 'entries'),
  routers: bundleOf('routers', 'apps'),
  'old-engines': {
    needs: ['old-engines-dependencies'],
    output: inside('test/old-engines/node_modules/chromium-117/bin/chromium'),
    make: () => node('test/old-engines/unpack.mjs'),
  },
};

/** An app of `test/frameworks`, with the folders that it shares with others. */
function frameworkApp(name, ...shared) {
  const inputs = [...shared, name].map((folder) => `test/frameworks/${folder}`);
  // Development builds are the ones that warn. Each build also type-checks, and expects a wrong placement to fail.
  const env = {
    ...process.env,
    NEXT_TELEMETRY_DISABLED: '1',
    NODE_ENV: name === 'next' ? 'production' : 'development',
  };
  return {
    needs: ['tarball'],
    inputs,
    output: outside(name),
    async make(cwd) {
      empty(cwd);
      for (const folder of inputs) cpSync(join(root, folder), cwd, { recursive: true });
      await npmInstall(cwd, '--ignore-scripts', tarball());
      await step('npm', ['run', 'build'], { cwd, env, quiet: true });
    },
  };
}

const FRAMEWORK_APPS = {
  'react-19': frameworkApp('react-19', 'shared', 'react'),
  'react-18': frameworkApp('react-18', 'shared', 'react'),
  vue: frameworkApp('vue', 'shared'),
  svelte: frameworkApp('svelte', 'shared'),
  angular: frameworkApp('angular'),
  next: frameworkApp('next'),
};

/** Installs the package in a new folder, and bundles a page that imports it. */
async function bundleAsUser(folder, specifier) {
  empty(folder);
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  await npmInstall(folder, specifier);
  const script = `<script type="module">import 'x-popover-kit/popover'; import 'x-popover-kit/cloak.css';</script>`;
  writeFileSync(join(folder, 'index.html'), MARKUP + script);
  await vite(folder);
}

/** A repository of the working tree, so that uncommitted changes are tested too. */
function commitWorkingTree(repository) {
  empty(repository);
  const listed = run('git', ['ls-files', '--cached', '--others', '--exclude-standard'], { stdio: 'pipe' });
  const files = listed.split('\n').filter((file) => file && existsSync(join(root, file)));
  for (const file of files) cpSync(join(root, file), join(repository, file));
  for (const command of ['init -q', 'add .', '-c user.name=test -c user.email=test@example.com commit -qm test'])
    run('git', command.split(' '), { cwd: repository, stdio: 'pipe' });
}

const INSTALLS = {
  'from-tarball': {
    needs: ['tarball'],
    output: outside('from-tarball'),
    make: (folder) => bundleAsUser(folder, tarball()),
  },
  'from-git': {
    needs: ['tarball'],
    inputs: ['scripts'],
    output: outside('from-git'),
    make(folder) {
      const repository = outside('repository')();
      commitWorkingTree(repository);
      return bundleAsUser(folder, `git+${pathToFileURL(repository)}`);
    },
  },
};

/** Where the site is within its product: in a subfolder of what is served, which only relative paths survive. */
export const SITE_PATH = 'some/path/';

const site = {
  needs: ['declarations'],
  // A file that the manual links to becomes a page too.
  inputs: ['README.md', 'LICENSE', 'demo', 'docs', 'scripts', 'test'],
  output: outside('site'),
  make: (folder) => vite('--mode', 'demo', '--outDir', join(folder, SITE_PATH), '--emptyOutDir'),
};

export const PRODUCTS = { ...THE_PACKAGE, ...TEST_PACKAGES, ...FRAMEWORK_APPS, ...INSTALLS, site };
