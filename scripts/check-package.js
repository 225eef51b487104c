// Checks what the tarball holds, and then installs the package as a new user would.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tryInstalling } from './installs.js';
import { LANGUAGES } from './language-files.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'alphadecimal-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const MOST_BYTES = 3_500_000;

const filesOf = (name) => ['js', 'cjs', 'd.ts', 'd.cts'].map((end) => `dist/${name}.${end}`);
const ENTRY_POINTS = [
  'index',
  'compare',
  'by',
  'collations',
  'load-collation',
  'versions',
  'testing',
  ...LANGUAGES.map((name) => `collations/${name}`),
];
const NEEDED = [
  'CHANGELOG.md',
  'LICENSE',
  'LICENSE-UNICODE',
  'README.md',
  'examples/README.md',
  'package.json',
  'dist/cli.js',
  'dist/cli/LICENSES.txt',
  ...ENTRY_POINTS.flatMap(filesOf),
];
const ALLOWED = /^(?:dist\/(?:shared|cli)\/[\w-]+\.c?js|docs\/[\w-]+\.(?:md|svg))$/;

const runTool = (tool, args) =>
  execFileSync(join(root, 'node_modules/.bin', tool), args, { cwd: root, stdio: 'inherit' });

/** The links of a packed page that lead to a file outside the tarball. */
function deadLinksIn(page) {
  const prose = readFileSync(join(root, page), 'utf8').replace(/^```[^]*?^```|`[^`\n]+`/gm, '');
  const links = [...prose.matchAll(/\]\((?!https:|#)([^)#]+)/g)].map(([, link]) => link);
  return links
    .filter((link) => !paths.includes(posix.join(posix.dirname(page), link)))
    .map((link) => `${page}: ${link}`);
}

const [{ filename, files, unpackedSize }] = Object.values(
  JSON.parse(execFileSync('npm', ['pack', '--json', '--silent', '--pack-destination', scratch], { cwd: root })),
);
const tarball = join(scratch, filename);
const paths = files.map(({ path }) => path);
assert.deepEqual(paths.filter((path) => !ALLOWED.test(path)).sort(), NEEDED.sort());
assert.deepEqual(paths.filter((path) => path.endsWith('.md')).flatMap(deadLinksIn), []);
console.log(`Installed, it takes ${unpackedSize} of ${MOST_BYTES} bytes.`);
assert(unpackedSize <= MOST_BYTES);
runTool('publint', ['run', tarball, '--strict']);
runTool('attw', [tarball]);
tryInstalling(tarball, root, scratch);
