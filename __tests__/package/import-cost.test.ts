// Every program pays for the import before its first sort.

import { readFileSync } from 'node:fs';

// One character beyond ASCII, even in a comment, slows the decoding of the whole file. Write it as an escape or in words.
test.each(['index.js', 'index.cjs', 'versions.js', 'versions.cjs'])('dist/%s is all ASCII', (file) => {
  const lines = readFileSync(`dist/${file}`, 'utf8').split('\n');
  expect(lines.filter((line) => /\P{ASCII}/u.test(line))).toEqual([]);
});

// The command has its own copy of the readers of amounts and dates, so it would load them twice through `alphadecimal/by`.
test('the command starts with no more of the package than the two files beside it', () => {
  const imports = readFileSync('dist/cli.js', 'utf8').matchAll(/^import .* from '(?!node:)(.*)';$/gm);
  expect(new Set(Array.from(imports, ([, path]) => path))).toEqual(new Set(['./index.js', './versions.js']));
});
