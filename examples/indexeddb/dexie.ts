import { Dexie, type EntityTable } from 'dexie';
import { PAGE_SIZE, searchFor, withKey } from '../support/names.ts';
import type { People, Person } from '../support/people.ts';

/** The database as an earlier version of the page left it. */
export async function fillWithoutKeys(names: (string | null)[]): Promise<void> {
  const db = new Dexie('club');
  db.version(1).stores({ people: '++id' });
  await db.table('people').bulkAdd(names.map((name) => ({ name })));
  db.close();
}

const db = new Dexie('club') as Dexie & { people: EntityTable<Person, 'id'> };
db.version(2)
  .stores({ people: '++id, nameKey, [nameKey+id]' })
  .upgrade((transaction) =>
    transaction
      .table<Person>('people')
      .toCollection()
      .modify((person) => void Object.assign(person, withKey(person.name))),
  );

const byPlace = () => db.people.where('[nameKey+id]');

export const people: People = {
  add: (name) => db.people.add(withKey(name)),
  rename: (id, name) => db.people.update(id, withKey(name)),

  pageAfter: (last) =>
    byPlace()
      .above([last?.nameKey ?? '', last?.id ?? 0])
      .limit(PAGE_SIZE)
      .toArray(),
  async pageBefore(first) {
    const earlier = byPlace().below([first.nameKey, first.id]).reverse();
    return (await earlier.limit(PAGE_SIZE).toArray()).reverse();
  },
  search(prefix) {
    const { from, to, fits } = searchFor(prefix);
    return db.people.where('nameKey').between(from, to).filter(fits).toArray();
  },
};
