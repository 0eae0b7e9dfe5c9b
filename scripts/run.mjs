import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const cache = join(root, 'node_modules/.cache/x-popover-kit');

/** On Windows npm and its tools are batch files, which need a shell. */
const needsShell = (command) => process.platform === 'win32' && command !== process.execPath;

const failure = (command, args, status, output) =>
  new Error(`${command} ${args.join(' ')} failed with status ${status}.\n${output ?? ''}`);

/** Runs a command with its output shown, and throws if it fails. */
export function run(command, args, options = {}) {
  const shell = needsShell(command);
  const { status, signal, error, stdout } = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    shell,
    ...options,
  });
  if (error || status !== 0) throw error ?? failure(command, args, status ?? signal, stdout);
  return stdout?.toString();
}

/** Like `run`, but others can run meanwhile. With `quiet`, its ordinary output is shown only if it fails. */
export async function start(command, args, { quiet, ...options } = {}) {
  const stdio = ['ignore', quiet ? 'pipe' : 'inherit', 'inherit'];
  const child = spawn(command, args, { cwd: root, stdio, shell: needsShell(command), ...options });
  let output = '';
  child.stdout?.on('data', (chunk) => (output += chunk));
  const [status, signal] = await once(child, 'close');
  if (status !== 0) throw failure(command, args, status ?? signal, output);
}

/** Runs a tool from the project's own dependencies. */
export const tool = (name, args, options) => run('npx', ['--no', '--', name, ...args], options);
