import { and, desc, eq, gte, isNull, lt, sql } from 'drizzle-orm';
import type { BetterSQLite3Database } from 'drizzle-orm/better-sqlite3';
import { integer, sqliteTable, text } from 'drizzle-orm/sqlite-core';
import { PAGE_SIZE, searchFor, withKey } from '../support/names.ts';
import type { People } from '../support/people.ts';

const people = sqliteTable('people', { id: integer().primaryKey(), name: text(), nameKey: text('name_key').notNull() });

/** The batches are tiny here, so that there are several. A thousand rows is a good size. */
export async function addKeys(db: BetterSQLite3Database): Promise<void> {
  db.run(sql`ALTER TABLE people ADD name_key text`);
  db.run(sql`CREATE INDEX people_by_name ON people (name_key, id)`);
  const nextBatch = () => db.select().from(people).where(isNull(people.nameKey)).limit(PAGE_SIZE);
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    // A row that has been written in the meantime has its key already.
    for (const { id, name } of batch) {
      await db
        .update(people)
        .set(withKey(name))
        .where(and(eq(people.id, id), isNull(people.nameKey)));
    }
  }
}

export function openPeople(db: BetterSQLite3Database): People {
  const place = sql`(${people.nameKey}, ${people.id})`;
  return {
    add: (name) => db.insert(people).values(withKey(name)),
    rename: (id, name) => db.update(people).set(withKey(name)).where(eq(people.id, id)),

    pageAfter(last) {
      const isLater = last && sql`${place} > (${last.nameKey}, ${last.id})`;
      return db.select().from(people).where(isLater).orderBy(people.nameKey, people.id).limit(PAGE_SIZE);
    },
    async pageBefore(first) {
      const isEarlier = sql`${place} < (${first.nameKey}, ${first.id})`;
      const earlier = db.select().from(people).where(isEarlier).orderBy(desc(people.nameKey), desc(people.id));
      return (await earlier.limit(PAGE_SIZE)).reverse();
    },
    async search(prefix) {
      const { from, to, fits } = searchFor(prefix);
      const isInRange = and(gte(people.nameKey, from), lt(people.nameKey, to));
      return (await db.select().from(people).where(isInRange).orderBy(people.nameKey, people.id)).filter(fits);
    },
  };
}
