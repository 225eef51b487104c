// The build writes the values of numeric constants into the code. That must change nothing but speed and size.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

function inlined(code) {
  const script = `import { inlineNumbers } from './scripts/inline-numbers.js';
    process.stdout.write(inlineNumbers.renderChunk(process.argv[1]));`;
  return execFileSync(process.execPath, ['--input-type=module', '-e', script, code], { stdio: 'pipe' }).toString();
}

test.each([
  ['const A = 0x10; f(A);', 'const A = 0x10; f(16 /* A */);'],
  ['const A = 2, B = A << 3; f(B);', 'const A = 2, B = 2 /* A */ << 3; f(16 /* B */);'],
  ['const A = -1; f(1 -A, A ** 2);', 'const A = -1; f(1 -(-1) /* A */, (-1) /* A */ ** 2);'],
  ['const A = 1; f(A); export { A, A as b };', 'const A = 1; f(1 /* A */); export { A, A as b };'],
])('inlines %s', (code, expected) => {
  expect(inlined(code)).toBe(expected);
});

test.each([
  'let A = 1; A++; f(A);',
  'const A = 1; f((A) => A, x.A, { A: 2 }, "A");',
  'const A = g() + 1, B = A + 1; f(A, B);',
  'const A = -0, B = 1 / 3, C = 1n, D = "1", E = 1 < 2; f(A, B, C, D, E);',
])('leaves %s alone', (code) => {
  expect(inlined(code)).toBe(code);
});

test('stops at a constant that is a shorthand property', () => {
  expect(() => inlined('const A = 1; f({ A });')).toThrow('SyntaxError');
});

test.each(['dist/index.js', 'dist/index.cjs'])('%s has values in the place of constants', (file) => {
  expect(readFileSync(file, 'utf8')).toContain('65536 /* PAST_END */');
});
