// Keys in the programs that users would have sort them.

import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { createComparator, createSortKey } from '../../src';
import { SETTINGS, stringOf } from '../support/arbitraries';

const hasSortCommand = process.platform !== 'win32' && !spawnSync('sort', { input: '' }).error;

describe.each(SETTINGS)('%s', (_, units, anyOptions) => {
  const [options] = fc.sample(anyOptions, 1);
  const texts = fc.sample(stringOf(units), 500);
  const keys = texts.map(createSortKey(options));
  const comparator = createComparator(options);
  const expectedIds = [...texts.keys()].sort((i, j) => comparator(texts[i], texts[j]));

  test('SQLite orders and pages by key', async () => {
    const database = new (await initSqlJs()).Database();
    const select = (query, values) => database.exec(query, values)[0]?.values ?? [];
    database.run('CREATE TABLE items (id INTEGER PRIMARY KEY, key TEXT); CREATE INDEX by_key ON items (key)');
    keys.forEach((key, id) => database.run('INSERT INTO items VALUES (?, ?)', [id, key]));

    expect(select('SELECT id FROM items ORDER BY key, id').flat()).toEqual(expectedIds);

    const pageAfter = (row) => select('SELECT key, id FROM items WHERE (key, id) > (?, ?) ORDER BY 1, 2 LIMIT 7', row);
    const pagedIds = [];
    for (let page = pageAfter(['', 0]); page.length > 0; page = pageAfter(page.at(-1))) {
      pagedIds.push(...page.map(([, id]) => id));
    }
    expect(pagedIds).toEqual(expectedIds);
    database.close();
  });

  (hasSortCommand ? test : test.skip)('LC_ALL=C sort orders lines that start with a key', () => {
    const lines = keys.map((key, id) => `${key}\t${String(id).padStart(3, '0')}\n`);
    const { stdout } = spawnSync('sort', { input: lines.join(''), env: { ...process.env, LC_ALL: 'C' } });
    expect(String(stdout)).toBe(expectedIds.map((id) => lines[id]).join(''));
  });
});
