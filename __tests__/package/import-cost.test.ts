// Every program pays for the import before its first sort.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

// One character beyond ASCII, even in a comment, slows the decoding of the whole file. Write it as an escape or in words.
test.each(['index.js', 'index.cjs', 'compare.js', 'compare.cjs', 'versions.js', 'versions.cjs'])(
  'dist/%s is all ASCII',
  (file) => {
    const lines = readFileSync(`dist/${file}`, 'utf8').split('\n');
    expect(lines.filter((line) => /\P{ASCII}/u.test(line))).toEqual([]);
  },
);

// The command has its own copy of the readers of amounts and dates, so it would load them twice through `alphadecimal/by`.
test('the command starts with no more of the package than its decoder and the two files beside it', () => {
  const imports = readFileSync('dist/cli.js', 'utf8').matchAll(/^import .* from '(?!node:)(.*)';$/gm);
  expect(new Set(Array.from(imports, ([, path]) => path))).toEqual(
    new Set(['./cli/decoder.js', './index.js', './versions.js']),
  );
});

// The engine counts a buffer in full towards its limit for the heap, even if no page of it is ever written.
test('the import and a sort of plain names reserve less than 3 MB of buffers', () => {
  const input = `
    const before = process.memoryUsage().arrayBuffers;
    const { sort } = await import('alphadecimal');
    sort(Array.from({ length: 1000 }, (_, n) => 'img' + ((n * 7919) % 1000)));
    console.log(process.memoryUsage().arrayBuffers - before);`;
  const reserved = parseInt(execFileSync(process.execPath, ['--input-type=module'], { input, encoding: 'utf8' }));
  expect(reserved).toBeLessThan(3e6);
});
