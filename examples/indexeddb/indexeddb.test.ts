import { test } from 'node:test';
import { openExample } from '../support/browser.ts';
import { checkPeople, FIRST_NAMES, type Person } from '../support/people.ts';

test('Dexie', async (context) => {
  const page = await openExample(context, new URL('dexie.ts', import.meta.url));
  const inPage =
    (name: string) =>
    (...args: unknown[]) =>
      page.evaluate<Person[]>(`example.${name}(...${JSON.stringify(args)})`);

  await inPage('fillWithoutKeys')(FIRST_NAMES);
  await checkPeople({
    add: inPage('people.add'),
    rename: inPage('people.rename'),
    pageAfter: inPage('people.pageAfter'),
    pageBefore: inPage('people.pageBefore'),
    search: inPage('people.search'),
  });
});
