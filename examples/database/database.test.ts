import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sortKey } from 'alphadecimal';
import Database from 'better-sqlite3';
import { drizzle as drizzleSqlite } from 'drizzle-orm/better-sqlite3';
import { drizzle as drizzlePostgres } from 'drizzle-orm/node-postgres';
import { checkPeople, FIRST_NAMES } from '../support/people.ts';
import { startPostgres } from './postgres-server.ts';
import * as postgres from './postgres.ts';
import * as sqlite from './sqlite.ts';

const PAGE = "SELECT * FROM people WHERE (name_key, id) > ('a', 1) ORDER BY name_key, id LIMIT 3";

test('SQLite', async () => {
  const client = new Database(':memory:');
  client.exec('CREATE TABLE people (id integer PRIMARY KEY, name text)');
  for (const name of FIRST_NAMES) client.prepare('INSERT INTO people (name) VALUES (?)').run(name);

  await sqlite.addKeys(drizzleSqlite(client));
  await checkPeople(sqlite.openPeople(drizzleSqlite(client)));
  assert.match(JSON.stringify(client.prepare(`EXPLAIN QUERY PLAN ${PAGE}`).all()), /USING INDEX people_by_name/);
});

test('PostgreSQL', async (context) => {
  const client = await startPostgres(context);
  const column = async (query: string) => (await client.query({ text: query, rowMode: 'array' })).rows.flat();
  await client.query('CREATE TABLE people (id serial PRIMARY KEY, name text)');
  for (const name of FIRST_NAMES) await client.query('INSERT INTO people (name) VALUES ($1)', [name]);

  await context.test('pages and searches by the index', async () => {
    await postgres.addKeys(drizzlePostgres(client));
    await checkPeople(postgres.openPeople(drizzlePostgres(client)));
    await client.query('SET enable_seqscan = off');
    assert.match(String(await column(`EXPLAIN ${PAGE}`)), /Index Scan using people_by_name/);
  });

  await context.test('has a numeric collation of its own, which is enough for plain names', async () => {
    await client.query(`CREATE COLLATION swedish (provider = icu, locale = 'sv-u-kn')`);
    assert.deepEqual(
      await column('SELECT name FROM people ORDER BY name COLLATE swedish'),
      await column('SELECT name FROM people ORDER BY name_key'),
    );
  });

  await context.test('keeps the backslashes of keys in COPY only as CSV', async () => {
    const key = sortKey('video');
    assert(key.includes('\\'));
    const [folder] = await column('SHOW data_directory');
    await client.query('CREATE TABLE loaded (key text)');
    await client.query(`COPY (SELECT ${client.escapeLiteral(key)}) TO '${folder}/keys' (FORMAT csv)`);
    await client.query(`COPY loaded FROM '${folder}/keys'`);
    await client.query(String.raw`COPY loaded FROM '${folder}/keys' (FORMAT csv, DELIMITER E'\t', QUOTE E'\b')`);
    assert.deepEqual(await column('SELECT key FROM loaded'), [key.replace('\\', ''), key]);
  });
});
