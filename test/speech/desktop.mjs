// A desktop of its own, with no screen and no sound, on which Orca runs.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { root, run } from '../../scripts/run.mjs';

const unpacked = join(homedir(), '.cache/x-popover-kit/orca');
/** Orca has no signal for having finished, so this many milliseconds without a line in its log count as that. */
const QUIET = 700;

/** Where Orca's programs are, and the variables that they need. */
function installOrca() {
  run('bash', [join(root, 'test/speech/install.sh'), unpacked]);
  if (!existsSync(join(unpacked, 'usr/bin/orca'))) return { prefix: '/usr', variables: {} };
  const prefix = join(unpacked, 'usr');
  const architecture = readdirSync(join(prefix, 'lib')).find((name) => name.includes('-linux-'));
  const libraries = join(prefix, 'lib', architecture);
  return { prefix, variables: { LD_LIBRARY_PATH: libraries, GI_TYPELIB_PATH: join(libraries, 'girepository-1.0') } };
}

export class Desktop {
  /** What Orca has said and not cut off since the last key. */
  heard = [];
  #children = [];
  #home = mkdtempSync(join(tmpdir(), 'x-speech-'));
  #busyAt = 0;

  env = {
    PATH: process.env.PATH,
    LANG: 'C.UTF-8',
    HOME: this.#home,
    XDG_RUNTIME_DIR: this.#home,
    GSETTINGS_BACKEND: 'memory',
    GNOME_ACCESSIBILITY: '1',
    ACCESSIBILITY_ENABLED: '1',
  };

  async start() {
    const { prefix, variables } = installOrca();
    const firstLine = async (lines) => (await once(lines, 'line'))[0];
    this.env.DISPLAY = `:${await firstLine(this.#spawn('Xvfb', '-displayfd 1 -screen 0 1280x900x24 -nolisten tcp'))}`;
    this.env.DBUS_SESSION_BUS_ADDRESS = await firstLine(
      this.#spawn('dbus-daemon', `--config-file=${this.#writeBusConfig()} --print-address`),
    );
    this.#spawn('openbox', '--sm-disable');

    const settings = 'orca-customizations.py';
    cpSync(join(root, 'test/speech', settings), join(this.#home, '.local/share/orca', settings));
    this.#spawn(join(prefix, 'bin/orca'), '', variables).on('line', (line) => this.#read(line));
    if (!(await this.hears(() => this.heard.length, 30_000)))
      throw new Error('Orca did not start. A user can run only one, so end your own first.');
  }

  stop() {
    for (const { pid, exitCode } of this.#children.splice(0).reverse())
      if (exitCode === null) process.kill(-pid, 'SIGKILL');
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }

  /** Sends real input, such as `key Tab`. */
  input(...words) {
    this.heard = [];
    this.#busyAt = Date.now();
    execFileSync('xdotool', words, { env: this.env });
  }

  /** Waits until Orca is quiet and the condition holds. False if that does not happen in time. */
  async hears(condition = () => true, timeout = 6000) {
    for (const end = Date.now() + timeout; Date.now() < end; await sleep(50)) {
      if (Date.now() - this.#busyAt > QUIET && condition()) return true;
    }
    return !!condition();
  }

  /** A session bus that can start the accessibility service and nothing else, such as a portal that mounts folders. */
  #writeBusConfig() {
    const [service, file] = ['org.a11y.Bus.service', join(this.#home, 'bus.conf')];
    cpSync(join('/usr/share/dbus-1/services', service), join(this.#home, 'services', service));
    writeFileSync(
      file,
      `<busconfig><type>session</type><listen>unix:tmpdir=${this.#home}</listen>
        <servicedir>${this.#home}/services</servicedir>
        <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
      </busconfig>`,
    );
    return file;
  }

  #spawn(command, args, variables) {
    const options = { env: { ...this.env, ...variables }, detached: true, stdio: ['ignore', 'pipe', 'ignore'] };
    const child = spawn(command, args.match(/\S+/g) ?? [], options);
    this.#children.push(child);
    return createInterface(child.stdout);
  }

  #read(line) {
    if (process.env.ORCA_LOG) appendFileSync(process.env.ORCA_LOG, `${line}\n`);
    this.#busyAt = Date.now();
    const [, words] = /SPEECH OUTPUT: '(.*?)' ?(\{.*|\[.*|None)?$/.exec(line) ?? [];
    if (words?.trim()) this.heard.push(words.trim());
    if (line.includes('DEFAULT: Interrupting presentation')) this.heard = [];
  }
}
