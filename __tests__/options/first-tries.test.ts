// The calls that people try first, since other libraries take them.

import { compare, createComparator, sort } from 'alphadecimal';
import { sv } from 'alphadecimal/collations';
import { python } from 'alphadecimal/versions';

test.each([
  [compare, 'or for a comparator, [...items].sort(compare)'],
  [(row) => row.name, 'Write sort(items, { by: (item) => item.name })'],
  ['name', 'Write sort(items, { by: "name" })'],
  [['name', 'size'], 'Write sort(items, { by: ["name", "size"] })'],
  [0, 'Write sort(items, { by: 0 })'],
  ['desc', 'Write sort(items, { descending: true })'],
  ['path', 'Write sort(items, { kind: "path" })'],
  [python, 'Write sort(items, { kind: python })'],
  [sv, 'Write sort(items, { alpha: sv })'],
  [new Intl.Collator('sv'), 'Write sort(items, { alpha: collator })'],
])('in the place of the options, value %# gets the call that was meant', (given, advice) => {
  expect(() => sort([], given)).toThrow(advice);
});

test('so does createComparator', () => {
  expect(() => createComparator('name')).toThrow('Write createComparator({ by: "name" })');
});

test.each([
  [{ kind: python, decimal: '.' }, 'Option decimal: "." cannot go with kind: python'],
  [{ kind: python, alpha: sv }, 'Option alpha: sv cannot go with kind: python'],
  [{ locale: new Intl.Locale('de'), alpha: sv }, 'Option locale: new Intl.Locale("de") cannot go with alpha: sv'],
  [{ locale: sv }, 'but got sv'],
  [{ alpha: python }, 'but got python'],
])('message %# names what the user wrote', (options, message) => {
  expect(() => createComparator(options)).toThrow(message);
});

test('a dotted name is a path, unless the item has a property of that name', () => {
  const rows = [
    { id: 'no owner' },
    { id: 'nested', owner: { team: { name: 'a10' } } },
    null,
    { id: 'whole name', 'owner.team.name': 'a9', owner: { team: { name: 'z' } } },
    { id: 'whole name, missing', 'owner.team.name': undefined, owner: { team: { name: 'a' } } },
    { id: 'null step', owner: { team: null } },
  ];
  const ids = ['whole name', 'nested', 'no owner', undefined, 'whole name, missing', 'null step'];
  const options = { by: 'owner.team.name' };
  expect(sort(rows, options).map((row) => row?.id)).toEqual(ids);
  expect(rows.toSorted(createComparator(options)).map((row) => row?.id)).toEqual(ids);
  expect(sort([{ tags: ['b'] }, { tags: ['a'] }], { by: 'tags.0' })[0].tags).toEqual(['a']);
});
