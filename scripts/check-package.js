// Tries the package as a new user would: installed from the tarball, and from git, into empty folders.

import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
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

const USE = `console.log(sort(['a10', 'The a2'], { by: asTitle, alpha: sv }).map(asTitle).join(), checkComparator(compare, ['a', 'b']),
  sort(['1!0', '2'], { kind: python }).join(), createSortKey({ alpha: da })('aa') === createSortKey({ alpha: collationFor('da') })('aa'))`;
const IMPORTS = {
  alphadecimal: 'createSortKey, sort',
  'alphadecimal/compare': 'compare',
  'alphadecimal/by': 'asTitle',
  'alphadecimal/collations': 'collationFor, sv',
  'alphadecimal/collations/da': 'da',
  'alphadecimal/collations/load': 'loadCollation',
  'alphadecimal/versions': 'python',
  'alphadecimal/testing': 'checkComparator',
};
const programWith = (load) => Object.entries(IMPORTS).map(load).join('') + USE;
const PROGRAMS = {
  module: programWith(([from, names]) => `import { ${names} } from '${from}';`),
  commonjs: programWith(([from, names]) => `const { ${names} } = require('${from}');`),
};

const run = (cwd, program, args, input) => String(execFileSync(program, args, { cwd, input }));
const runTool = (cwd, tool, args) =>
  execFileSync(join(root, 'node_modules/.bin', tool), args, { cwd, stdio: 'inherit' });

/** The links of a packed page that lead to a file outside the tarball. */
function deadLinksIn(page) {
  const prose = readFileSync(join(root, page), 'utf8').replace(/^```[^]*?^```|`[^`\n]+`/gm, '');
  const links = [...prose.matchAll(/\]\((?!https:|#)([^)#]+)/g)].map(([, link]) => link);
  return links
    .filter((link) => !paths.includes(posix.join(posix.dirname(page), link)))
    .map((link) => `${page}: ${link}`);
}

function tryInstalled(source) {
  const folder = mkdtempSync(join(scratch, 'user-'));
  writeFileSync(join(folder, 'package.json'), '{}');
  // Since version 12, npm takes a dependency from git only if that is allowed.
  const allowance = source.startsWith('git+') ? ['--allow-git=root'] : [];
  const { status, stderr } = spawnSync('npm', ['install', '--prefer-offline', ...allowance, source], { cwd: folder });
  assert.equal(status, 0, String(stderr));
  assert.doesNotMatch(String(stderr), /install-scripts/);

  for (const [type, program] of Object.entries(PROGRAMS)) {
    assert.equal(run(folder, process.execPath, [`--input-type=${type}`], program), 'a2,a10 undefined 2,1!0 true\n');
  }
  const command = join(folder, 'node_modules/.bin/alphadecimal');
  assert.equal(run(folder, command, [], 'a10\na2\n'), 'a2\na10\n');
  // These two load the libraries that are bundled with the command.
  assert.equal(run(folder, command, ['--encoding', 'gbk'], 'b\na\n'), 'a\nb\n');
  assert.equal(run(folder, command, ['--header', '--by', 'n'], 'a   n\n店  2\nb   1\n'), 'a   n\nb   1\n店  2\n');

  const files = ['usage.mts', 'usage.cts', 'usage.ts'];
  for (const file of files) copyFileSync(join(root, '__tests__/support/typed-usage.ts'), join(folder, file));
  const strict = ['--noEmit', '--strict', '--target', 'es2022'];
  runTool(folder, 'tsc', [...strict, '--module', 'node16', '--moduleResolution', 'node16', 'usage.mts', 'usage.cts']);
  runTool(folder, 'tsc', [...strict, '--module', 'esnext', '--moduleResolution', 'bundler', 'usage.ts']);
  console.log(`Installed and used: ${source}`);
}

const [{ filename, files, unpackedSize }] = Object.values(
  JSON.parse(run(root, 'npm', ['pack', '--json', '--silent', '--pack-destination', scratch])),
);
const tarball = join(scratch, filename);
const paths = files.map(({ path }) => path);
assert.deepEqual(paths.filter((path) => !ALLOWED.test(path)).sort(), NEEDED.sort());
assert.deepEqual(paths.filter((path) => path.endsWith('.md')).flatMap(deadLinksIn), []);
console.log(`Installed, it takes ${unpackedSize} of ${MOST_BYTES} bytes.`);
assert(unpackedSize <= MOST_BYTES);
runTool(root, 'publint', ['run', tarball, '--strict']);
runTool(root, 'attw', [tarball]);
tryInstalled(tarball);
tryInstalled(`git+${pathToFileURL(join(root, '.git'))}`);
