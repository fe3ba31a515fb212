// Installs the npm packages unless they already match the lock file. Runs before anything else exists,
// so it is plain JavaScript with no dependencies.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('..', import.meta.url);

/**
 * @param {string} file
 * @returns {Record<string, { version?: string, optional?: boolean, devOptional?: boolean }>}
 */
function lockedPackages(file) {
  const url = new URL(file, root);
  return existsSync(url) ? JSON.parse(readFileSync(url, 'utf8')).packages : {};
}

const installed = lockedPackages('node_modules/.package-lock.json');
const isComplete = Object.entries(lockedPackages('package-lock.json')).every(
  ([path, wanted]) =>
    path === '' || wanted.optional || wanted.devOptional || installed[path]?.version === wanted.version,
);

if (!isComplete) {
  console.log('Installing npm packages...');
  const { status } = spawnSync(
    'npm ci --global=false --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error',
    {
      cwd: fileURLToPath(root),
      shell: true,
      stdio: 'inherit',
    },
  );
  process.exit(status ?? 1);
}
