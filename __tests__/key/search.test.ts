import { execFileSync } from 'node:child_process';
import { createSortKey, searchRange } from 'alphadecimal';
import { createCollation, cs, da, de, hr, hu, ko, root, ru, sv, th, tr } from 'alphadecimal/collations';
import fc from 'fast-check';
import { SETTINGS, stringOf } from '../support/arbitraries';
import { COLLATIONS, COMMON_UNITS, lettersOf } from '../support/collations';

/** The prefixes of the name that do not find it. */
function lostAt(name, options) {
  const key = createSortKey(options)(name);
  const prefixes = Array.from({ length: name.length + 1 }, (_, length) => name.slice(0, length));
  return prefixes.filter((typed) => {
    const { from, to, matches } = searchRange(typed, options);
    return !(key >= from && key < to && matches(name));
  });
}

function search(typed, names, options) {
  const { from, to, matches } = searchRange(typed, options);
  const key = createSortKey(options);
  return names.filter((name) => key(name) >= from && key(name) < to && matches(name));
}

test.each([
  ['ไ', { alpha: th }, ['ไทย'], ['ทา']],
  ['ไ', { alpha: root }, ['ไทย'], ['ทา']],
  ['megg', { alpha: hu }, ['meggy', 'MEGGY'], ['megy']],
  ['Mic', { alpha: cs }, ['Michal', 'MÍCHA'], ['Mičan', 'Mida']],
  ['a', { alpha: da }, ['aarhus', 'Ábel'], ['Åse', 'Bo']],
  ['dž', { alpha: hr }, ['džep', 'dž\u0f80'], ['dz']],
  ['stras', { alpha: de }, ['Straße'], ['Strand']],
  ['kı', { alpha: tr }, ['KIR'], ['kir']],
  ['ㅎ', { alpha: ko }, ['한국'], ['나']],
  ['하', { alpha: ko }, ['한국', '하나'], ['호']],
  ['한', { alpha: ko }, ['한국'], ['하나']],
  ['E1', {}, ['e1', 'É10', 'e1a'], ['e2', 'e01', 'e']],
  ['t=-1.', { signed: true, decimal: '.' }, ['t=-1.5', 'T=-1.'], ['t=-15']],
  ['src\\Ma', { kind: 'path' }, ['src/main.js', 'src\\map/a'], ['src/m', 'main']],
])('%j with %j', (typed, options, found, others) => {
  expect(search(typed, [...found, ...others], options)).toEqual(found);
});

test.each(COLLATIONS)('$name finds a name at every keystroke', (alpha) => {
  const own = lettersOf(alpha);
  const letters = [...own.filter((letter) => letter.length > 1).slice(0, 300), ...own.slice(0, 100), 'a'];
  const unit = fc.oneof(fc.constantFrom(...letters), fc.constantFrom(...COMMON_UNITS));
  for (const name of fc.sample(fc.string({ unit, minLength: 2, maxLength: 4 }), 25)) {
    expect([name, lostAt(name, { alpha }), lostAt(name.normalize(), { alpha, kind: 'path' })]).toEqual([name, [], []]);
  }
});

test.each(SETTINGS.filter(([name]) => name !== 'versions'))(
  '%s are found at every keystroke',
  (_, units, anyOptions) => {
    const odd = createCollation("[reorder others digit] &b < 'a.' < a0 < 'a-' < ch &z < e|a");
    const alphas = fc.constantFrom('folded', 'ordinal', root, sv, th, odd);
    const names = stringOf([...units, ...'chaเก\u0e38\u0e3a\u0f71\u0f72\u030a\u0323']);
    fc.assert(
      fc.property(names, anyOptions, alphas, (name, options, alpha) => {
        expect(lostAt(name, { ...options, alpha })).toEqual([]);
      }),
    );
  },
);

test.each([
  ['German', de],
  ['Russian', ru],
  ['Thai', th],
])('after three letters, the median range holds under 5%% of %s names', (_, alpha) => {
  // Faker is an ES module, which Jest cannot load.
  const print = `import('@faker-js/faker').then(({ ${alpha.name} }) => console.log(JSON.stringify(${alpha.name}.person.first_name)))`;
  const names = Object.values(JSON.parse(execFileSync(process.execPath, ['-e', print]))).flat();
  const keys = names.map(createSortKey({ alpha }));
  const shares = fc.sample(fc.constantFrom(...names), 101).map((name) => {
    const { from, to } = searchRange(name.slice(0, 3), { alpha });
    return keys.filter((key) => key >= from && key < to).length / keys.length;
  });
  expect(shares.sort((a, b) => a - b)[50]).toBeLessThan(0.05);
});

test('a missing name does not match, and bad input is named', () => {
  expect([null, undefined].map(searchRange('').matches)).toEqual([false, false]);
  expect(() => searchRange(5)).toThrow('searchRange takes a string, but got 5');
  expect(() => searchRange('1.', { kind: 'semver' })).toThrow('have no range');
});

test.each([{}, { alpha: sv }, { kind: 'path' }, { eagerZeros: true, leadingZeros: 'first' }, { decimal: '.' }])(
  'with %j, the range narrows on a number that is still being typed',
  (options) => {
    const names = Array.from({ length: 5000 }, (_, n) => `INV-${n + 1}`);
    const key = createSortKey(options);
    const { from, to } = searchRange('inv-4999', options);
    expect(names.filter((name) => key(name) >= from && key(name) < to)).toEqual(['INV-4999', 'INV-5000']);
  },
);

describe('whatever matches accepts is in the range', () => {
  function expectInRange(typed, name, options) {
    const { from, to, matches } = searchRange(typed, options);
    const key = createSortKey(options)(name);
    expect([typed, name, matches(name) && !(key >= from && key < to)]).toEqual([typed, name, false]);
  }

  test.each([
    ['mediaa', 'MediaA', { alpha: da }],
    ['i', 'Ian', { alpha: tr }],
    ['café/', 'cafe\u0301/a', { kind: 'path' }],
    ['a', 'Ab', { alpha: 'ordinal' }],
  ])('%s and %s', expectInRange);

  test('over case, NFD and contractions', () => {
    const respell = fc.constantFrom(
      String,
      (text) => text.toUpperCase(),
      (text) => text.toLowerCase(),
      (text) => text.normalize('NFD'),
    );
    const names = stringOf([...'aAåcChHiIıİdžsézß한/.10', 'aa', 'ch', 'ccs', 'dzs']);
    const alphas = fc.constantFrom('folded', 'ordinal', cs, da, hr, hu, ko, tr);
    fc.assert(
      fc.property(names, respell, alphas, fc.constantFrom('text', 'path'), (name, change, alpha, kind) => {
        for (let length = 0; length <= name.length; length++) {
          expectInRange(change(name.slice(0, length)), name, { alpha, kind });
          expectInRange(name.slice(0, length), change(name), { alpha, kind });
        }
      }),
    );
  });
});

test.each([
  ['århus ka', da, 'Aarhus Kaas'],
  ['ehes edz', hu, 'Éhes edzs'],
  ['ab 12', cs, 'ÁB 123456789012'],
])('%s finds a name that is spelled otherwise, and goes on within a letter or a number', (typed, alpha, name) => {
  expect(search(typed, [name], { alpha })).toEqual([name]);
});

// Nothing here is timed, but at this size quadratic work would not finish.
test.each([['folded'], [cs], [da]])('matches takes a very long text, with alpha %#', (alpha) => {
  const start = 'ab'.repeat(50_000);
  const { matches } = searchRange(`ó${start}c1`, { alpha });
  expect([`O${start}c12`, `O${start}c2${start}`].map(matches)).toEqual([true, false]);
});
