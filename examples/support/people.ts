// What every store of people must do, whichever database is behind it.

import assert from 'node:assert/strict';

export interface Person {
  id: number;
  name: string | null;
  nameKey: string;
}

export interface People {
  add: (name: string | null) => Promise<unknown>;
  rename: (id: number, name: string | null) => Promise<unknown>;
  pageAfter: (last?: Person) => Promise<Person[]>;
  pageBefore: (first: Person) => Promise<Person[]>;
  search: (prefix: string) => Promise<Person[]>;
}

/** The table before it has keys. The ids count from 1. */
export const FIRST_NAMES = [
  'Zorn 10',
  null,
  'Åberg',
  'Berg',
  'Zorn 9',
  'Berg',
  null,
  'Öst',
  'Berg',
  'berg',
  'Zorn 1',
  'Ax',
];

const shown = (people: Person[]): string[] => people.map(({ id, name }) => `${name} #${id}`);

export async function checkPeople(people: People): Promise<void> {
  await people.add('Ängel');
  await people.add(null);
  await people.rename(12, 'Yxa');
  const inOrder = [
    ...['berg #10', 'Berg #4', 'Berg #6', 'Berg #9', 'Yxa #12', 'Zorn 1 #11', 'Zorn 9 #5', 'Zorn 10 #1'],
    ...['Åberg #3', 'Ängel #13', 'Öst #8', 'null #2', 'null #7', 'null #14'],
  ];

  const forward: Person[] = [];
  for (let page = await people.pageAfter(); page.length > 0; page = await people.pageAfter(page.at(-1))) {
    assert(page.length <= 3);
    forward.push(...page);
  }
  assert.deepEqual(shown(forward), inOrder);

  const backward: Person[] = [];
  for (let page = forward.slice(-1); page.length > 0; page = await people.pageBefore(page[0]))
    backward.unshift(...page);
  assert.deepEqual(shown(backward), inOrder);

  const found = async (prefix: string): Promise<string[]> => shown(await people.search(prefix));
  assert.deepEqual(await found('BÉ'), inOrder.slice(0, 4));
  assert.deepEqual(await found('zorn 1'), ['Zorn 1 #11', 'Zorn 10 #1']);
  assert.deepEqual(await found('y'), ['Yxa #12']);
  assert.deepEqual(await found('å'), ['Åberg #3']);
  assert.deepEqual(await found('a'), []);
  assert.deepEqual(await found(''), inOrder.slice(0, -3));
}
