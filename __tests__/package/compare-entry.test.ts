import { execFileSync } from 'node:child_process';

const USE = `console.log(Object.keys(entry).join(), ['a10', 'a2'].sort(entry.compare).join(), entry.comparePaths('a/z', 'a b') < 0)`;

test.each([
  ['module', "import * as entry from 'alphadecimal/compare';"],
  ['commonjs', "const entry = require('alphadecimal/compare');"],
])('alphadecimal/compare has just the two comparators, in a %s program', (type, load) => {
  const printed = execFileSync(process.execPath, [`--input-type=${type}`], { input: load + USE, encoding: 'utf8' });
  expect(printed).toBe('compare,comparePaths a2,a10 true\n');
});
