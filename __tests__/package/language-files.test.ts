import { execFileSync } from 'node:child_process';
import { ROOT } from '../support/pages';

test.each([
  ['import', (name) => `await import(${name})`],
  ['require', (name) => `createRequire(process.cwd() + '/')(${name})`],
])('through %s, each language has a file with its collation as the default and under its name', (_, load) => {
  const program = `import { createRequire } from 'node:module';
    const { collationFor, createCollation, ...all } = ${load(`'alphadecimal/collations'`)};
    const found = [];
    for (const [name, collation] of Object.entries(all)) {
      const file = ${load(`'alphadecimal/collations/' + name`)};
      found.push(file.default === collation && file[name] === collation);
    }
    console.log(found.length, found.every(Boolean));`;
  expect(String(execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input: program }))).toBe(
    '150 true\n',
  );
});

test('through require, loadCollation loads one language, and gives the collation of collationFor', () => {
  const program = `require('alphadecimal/collations/load').loadCollation('zh-TW').then((collation) => {
    const files = Object.keys(require.cache).flatMap((file) => /collations.(\\w+)\\.cjs$/.exec(file)?.[1] ?? []);
    console.log(files.join(), collation === require('alphadecimal/collations').collationFor('zh-TW'));
  })`;
  expect(String(execFileSync(process.execPath, ['--input-type=commonjs'], { cwd: ROOT, input: program }))).toBe(
    'zhStroke true\n',
  );
});
