// Tries the package as a new user would: installed from the tarball, and from git, into empty folders.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'alphadecimal-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

const BUILT = [
  ...['index', 'by', 'collations', 'versions', 'testing'].flatMap((name) =>
    ['js', 'js.map', 'cjs', 'cjs.map', 'd.ts', 'd.cts'].map((end) => `dist/${name}.${end}`),
  ),
  ...['cli', 'choices'].flatMap((name) => [`dist/${name}.js`, `dist/${name}.js.map`]),
];
const DOCS = readdirSync(join(root, 'docs')).map((name) => `docs/${name}`);
const SHIPPED = ['CHANGELOG.md', 'LICENSE', 'LICENSE-UNICODE', 'README.md', 'package.json', ...BUILT, ...DOCS];

const USE = `console.log(sort(['a10', 'The a2'], { by: asTitle, alpha: sv }).map(asTitle).join(), checkComparator(compare, ['a', 'b']))`;
const IMPORTS = {
  alphadecimal: 'compare, sort',
  'alphadecimal/by': 'asTitle',
  'alphadecimal/collations': 'sv',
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

function tryInstalled(source) {
  const folder = mkdtempSync(join(scratch, 'user-'));
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', ['install', '--prefer-offline', source]);

  for (const [type, program] of Object.entries(PROGRAMS)) {
    assert.equal(run(folder, process.execPath, [`--input-type=${type}`], program), 'a2,a10 undefined\n');
  }
  assert.equal(run(folder, join(folder, 'node_modules/.bin/alphadecimal'), [], 'a10\na2\n'), 'a2\na10\n');

  const files = ['usage.mts', 'usage.cts', 'usage.ts'];
  for (const file of files) copyFileSync(join(root, '__tests__/support/typed-usage.ts'), join(folder, file));
  const strict = ['--noEmit', '--strict', '--target', 'es2022'];
  runTool(folder, 'tsc', [...strict, '--module', 'node16', '--moduleResolution', 'node16', 'usage.mts', 'usage.cts']);
  runTool(folder, 'tsc', [...strict, '--module', 'esnext', '--moduleResolution', 'bundler', 'usage.ts']);
  console.log(`Installed and used: ${source}`);
}

const [{ filename, files }] = Object.values(
  JSON.parse(run(root, 'npm', ['pack', '--json', '--silent', '--pack-destination', scratch])),
);
const tarball = join(scratch, filename);
assert.deepEqual(files.map(({ path }) => path).sort(), SHIPPED.sort());
runTool(root, 'publint', ['run', tarball, '--strict']);
runTool(root, 'attw', [tarball]);
tryInstalled(tarball);
tryInstalled(`git+${pathToFileURL(join(root, '.git'))}`);
