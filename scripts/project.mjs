// What every script needs before any dependency is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { accessSync, constants, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = dirname(dirname(fileURLToPath(import.meta.url)));

/** Runs a command in the foreground, and ends this process if it fails, or is not done in so many minutes. */
export function run(command, args, cwd = root, minutes = undefined) {
  // On Windows, npm and code are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && command !== process.execPath;
  const quoted = (word) => (shell && /\s/.test(word) ? `"${word}"` : word);
  const options = { cwd, stdio: 'inherit', shell, timeout: minutes && 60_000 * minutes };
  const { status, error } = spawnSync(quoted(command), args.map(quoted), options);
  if (error?.code === 'ETIMEDOUT') console.error(stalled(`${command} ${args.join(' ')}`, minutes));
  else if (error) console.error(`${command} could not be started: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

export function stalled(step, minutes) {
  return `Stopped, since it was not done in ${minutes} minutes on Node ${process.version}: ${step}`;
}

/** The minutes that npm gets to install a folder's dependencies. */
export const INSTALL_TIME = 15;

export function node(...args) {
  run(process.execPath, args);
}

/** Installs a folder's locked dependencies, unless that has been done for this lockfile and this version of what comes afterwards. */
export function install(folder = root, afterwards = () => {}, version = '') {
  const stamp = join(folder, 'node_modules', '.installed');
  const lock = createHash('sha256')
    .update(readFileSync(join(folder, 'package-lock.json')))
    .update(version)
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  run('npm', ['ci', '--ignore-scripts', '--include=dev', '--loglevel=error'], folder, INSTALL_TIME);
  afterwards();
  writeFileSync(stamp, lock);
}

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The first of these programs that is on the PATH, or is given by its whole path. */
export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const endings = process.platform === 'win32' ? ['.cmd', '.exe'] : [''];
  const places = (name) =>
    /[\\/]/.test(name) ? [name] : folders.flatMap((folder) => endings.map((end) => join(folder, name + end)));
  return names.flatMap(places).find(isExecutable);
}
