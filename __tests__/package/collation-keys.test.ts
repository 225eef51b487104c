// Keys with a collation as stored data.

import { createHash } from 'node:crypto';
import * as library from 'alphadecimal';
import * as collations from 'alphadecimal/collations';
import initSqlJs from 'sql.js';
import PINNED from '../support/collation-keys.json';
import { runProgram } from '../support/examples';
import { DIGESTS } from '../support/key-digests';
import { read, ROOT } from '../support/pages';

const { createSortKey } = library;

test('the digests are the pinned ones', () => {
  expect(JSON.parse(new Function('library', 'collations', `return ${DIGESTS}`)(library, collations))).toEqual(
    PINNED.digests,
  );
});

test.each(PINNED.keys)('%s: the key of %j', (name, text, key) => {
  expect(createSortKey({ alpha: collations[name] })(text)).toBe(key);
});

// The digests take only a sample of the characters.
test.each(Object.entries(PINNED.tables))('the tables in %s are frozen', (file, hash) => {
  expect(createHash('sha256').update(read(file)).digest('hex')).toBe(hash);
});

const NAMES = {
  sv: ['Andersson 9', 'Andersson 10', 'Wall', 'Zorn', 'Åberg', 'Ängel', 'Öberg'],
  pl: ['Cybulski', 'Ćwik', 'Lis 2', 'Lis 10', 'Łapa', 'Zych', 'Źrebiec', 'Żak'],
  tr: ['Cem', 'Çağla', 'Irmak', 'ışık 2', 'Işık 10', 'İlhan', 'Suna', 'Şule'],
  cs: ['Cyril', 'Čapek', 'Hus 2', 'Hus 10', 'Chalupa', 'Ivan', 'Ruml', 'Řezáč'],
  zh: ['陈 2', '陈 10', '李', '刘', '王', '张', '赵', 'Adams'],
};

test.each(Object.entries(NAMES))('SQLite pages names in the order of %s', async (name, names) => {
  const key = createSortKey({ alpha: collations[name] });
  const database = new (await initSqlJs()).Database();
  database.run('CREATE TABLE people (key TEXT PRIMARY KEY, name TEXT)');
  for (const text of names.toSorted()) database.run('INSERT INTO people VALUES (?, ?)', [key(text), text]);

  const pageAfter = (last) =>
    database.exec('SELECT * FROM people WHERE key > ? ORDER BY key LIMIT 3', [last])[0]?.values;
  const paged = [];
  for (let page = pageAfter(''); page; page = pageAfter(page.at(-1)[0])) paged.push(...page.map(([, text]) => text));
  expect(paged).toEqual(names);
  database.close();
});

test.each([
  ['sv', 'Åsa Lindström 12'],
  ['vi', 'Nguyễn Thắng 12'],
  ['ru', 'Анна Петрова 12'],
  ['ko', '김민준 서울 12'],
  ['zh', '王伟 北京 12'],
])('a key in %s is short', (name, text) => {
  const growth = (tieBreak) =>
    createSortKey({ alpha: collations[name], tieBreak })(text).length / Buffer.byteLength(text);
  expect(growth(true)).toBeLessThanOrEqual(2.5);
  expect(growth(false)).toBeLessThanOrEqual(1.5);
});

test('a collation from either build works with the other', () => {
  const program = `import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const both = async (name) => [await import(name), require(name)];
    for (const { sort, createSortKey } of await both('alphadecimal'))
      for (const { sv } of await both('alphadecimal/collations'))
        for (const { createCollation } of await both('alphadecimal/collations')) {
          assert.deepEqual(sort(['Å', 'Z 10', 'Z 9'], { alpha: sv }), ['Z 9', 'Z 10', 'Å']);
          assert.equal(createSortKey({ alpha: createCollation('', sv) })('Å 1'), createSortKey({ alpha: sv })('Å 1'));
        }`;
  expect(runProgram(program, ROOT)).toEqual({ status: 0, stderr: '' });
});
