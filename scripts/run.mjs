import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Runs a command with its output shown, and throws if it fails. */
export function run(command, args, options = {}) {
  // On Windows npm and its tools are batch files, which need a shell.
  const shell = process.platform === 'win32' && command !== process.execPath;
  const { status, error, stdout } = spawnSync(command, args, { cwd: root, stdio: 'inherit', shell, ...options });
  if (error || status)
    throw error ?? new Error(`${command} ${args.join(' ')} failed with status ${status}.\n${stdout ?? ''}`);
  return stdout?.toString();
}

/** Runs a tool from the project's own dependencies. */
export const tool = (name, args, options) => run('npx', ['--no', '--', name, ...args], options);
