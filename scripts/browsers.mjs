import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { run } from './run.mjs';

const { env } = process;
const isRoot = process.getuid?.() === 0;
const cacheDir = join(homedir(), '.cache', 'x-popover-kit');

const onPath = (...names) =>
  names.flatMap((name) => (env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
const onWindows = (...paths) =>
  [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((folder) => paths.map((path) => join(folder, path)));
const onMac = (...apps) =>
  ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
    apps.map(([app, binary = app]) => join(folder, `${app}.app/Contents/MacOS`, binary)),
  );

const BROWSERS = {
  chromium: {
    variable: 'CHROME_PATH',
    places: [
      ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'),
      ...onMac(['Google Chrome'], ['Chromium'], ['Microsoft Edge']),
      ...onWindows('Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'),
    ],
    packages: ['chromium'],
    download: 'chrome',
  },
  firefox: {
    variable: 'FIREFOX_PATH',
    places: [
      ...onPath('firefox', 'firefox-esr'),
      ...onMac(['Firefox', 'firefox']),
      ...onWindows('Mozilla Firefox/firefox.exe'),
    ],
    packages: ['firefox-esr'],
    download: 'firefox',
  },
  webkit: {
    variable: 'WEBKIT_DRIVER_PATH',
    places: onPath('WebKitWebDriver'),
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
  },
};

async function download(browser) {
  const { detectBrowserPlatform, install, resolveBuildId } = await import('@puppeteer/browsers');
  const buildId = await resolveBuildId(browser, detectBrowserPlatform(), 'stable');
  return (await install({ browser, buildId, cacheDir })).executablePath;
}

async function downloaded(browser) {
  const { getInstalledBrowsers } = await import('@puppeteer/browsers');
  return (await getInstalledBrowsers({ cacheDir })).find((found) => found.browser === browser)?.executablePath;
}

/** The browser's executable. Installs it if there is none, or throws with the command that would. */
export async function findBrowser(name) {
  const { variable, places, packages, download: build } = BROWSERS[name];
  if (env[variable]) {
    if (existsSync(env[variable])) return env[variable];
    throw new Error(`${variable} is "${env[variable]}", but there is no such file.`);
  }
  const find = async () => places.find(existsSync) ?? (await downloaded(build));
  const found = await find();
  if (found) return found;

  const fonts = ['fonts-liberation', 'fonts-noto-color-emoji'];
  console.log(`No ${name} was found on PATH, in the usual places or through ${variable}. Installing one...`);
  try {
    if (isRoot && onPath('apt-get').some(existsSync)) {
      const options = { env: { ...env, DEBIAN_FRONTEND: 'noninteractive' } };
      run('apt-get', ['update', '-qq'], options);
      run('apt-get', ['install', '-y', '-qq', ...packages, ...fonts], options);
      return await find();
    }
    if (build) return await download(build);
  } catch (error) {
    console.error(error.message);
  }
  const command = build
    ? `npx @puppeteer/browsers install ${build}@stable --path "${cacheDir}"`
    : `sudo apt-get install ${packages.join(' ')}`;
  throw new Error(`Could not install ${name}. Set ${variable}, or run:\n\n  ${command}\n`);
}

/** Puppeteer's launch options for Chromium. */
export const chromiumOptions = async () => ({
  executablePath: await findBrowser('chromium'),
  // Scrollbars that take room are part of what is tested.
  ignoreDefaultArgs: ['--hide-scrollbars'],
  args: [
    ...(isRoot ? ['--no-sandbox'] : []),
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--disable-quic',
    '--no-first-run',
  ],
});

/** Debian keeps WebKit's test browser beside its libraries. */
export const findMiniBrowser = () =>
  readdirSync('/usr/lib')
    .flatMap((arch) => ['4.1', '4.0'].map((version) => `/usr/lib/${arch}/webkit2gtk-${version}/MiniBrowser`))
    .find(existsSync);
