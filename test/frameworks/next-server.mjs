import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs `next dev` or `next start` for the length of a test, and returns its address. */
export function startNext(context, cwd, mode) {
  const args = ['node_modules/next/dist/bin/next', mode, '--hostname', '127.0.0.1', '--port', '0'];
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1', NODE_ENV: mode === 'dev' ? 'development' : 'production' };
  const server = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = once(server, 'exit');
  context.after(() => {
    server.kill();
    return ended;
  });

  return new Promise((resolve, reject) => {
    let output = '';
    server.stdout.on('data', (chunk) => {
      output += chunk;
      if (output.includes('Ready')) resolve(output.match(/http:\/\/127\.0\.0\.1:\d+/)[0]);
    });
    ended.then(() => reject(new Error(`next ${mode} ended:\n${output}`)), reject);
  });
}
