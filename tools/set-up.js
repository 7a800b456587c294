/**
 * Makes a fresh clone ready, with only Node: installs the dependencies and, with `--build`, builds, each only when out
 * of date. Plain JavaScript, since it runs before anything is installed.
 */
import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const sources = ['shared', 'server', 'client', 'tools/build'];

function changedAt(path) {
  return statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function newestSource() {
  const paths = sources.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((path) => join(folder, path)),
  );
  return Math.max(...[...paths, 'package-lock.json', 'vite.config.ts'].map(changedAt));
}

/** Through Node, not a shell, so that it is the same on every system. Its output is progress, so it goes to stderr. */
function npm(...parameters) {
  const { status } = spawnSync(process.execPath, [process.env.npm_execpath, ...parameters], {
    cwd: root,
    stdio: ['ignore', 2, 2],
  });
  if (status !== 0) process.exit(status ?? 1);
}

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`protodata needs Node 20.19 or later, and this is ${process.version}: install a newer one.`);
  process.exit(1);
}

// `prepare` runs inside npm's own install, which has usually just fetched everything. A global install from git, as the
// pre-commit tool makes, fetches none of the build's tools, and passes its --global on to this script.
const mustInstall =
  process.env.npm_lifecycle_event === 'prepare'
    ? changedAt('node_modules/tsx') === 0
    : changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json');
if (mustInstall) {
  // No dependency needs its install script, and the C# grammar's would look for a compiler.
  npm('ci', '--global=false', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
}
// The notices are the last thing that a build writes.
if (process.argv.includes('--build') && changedAt('dist/THIRD_PARTY_NOTICES.txt') < newestSource()) {
  npm('run', '--silent', 'build');
}
