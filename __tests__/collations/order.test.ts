// Each collation against ICU and against the slow twin, and its keys and `sort` against its comparator.

import { createComparator, createSortKey, sort } from 'alphadecimal';
import { collationFor, createCollation, cs, da, hu, ja, root, sv, th } from 'alphadecimal/collations';
import fc from 'fast-check';
import { anyValue, directions, familyOf, SETTINGS, stringOf } from '../support/arbitraries';
import { twinOf } from '../support/collation-twin';
import { COLLATIONS, COMMON_UNITS, hasOurCldr, icuOf, lettersOf, tagOf } from '../support/collations';
import { expectSameOrder, plainOrder } from '../support/pairs';
import { reference } from '../support/reference';
import { expectStableSort } from '../support/ways';

const icuTest = hasOurCldr ? test : test.skip;

function expectOrderOf(judge, texts, options) {
  expectSameOrder(texts, createComparator(options), (a, b) => reference(a, b, { ...options, alpha: judge }));
}

function expectKeysAgree(texts, options) {
  const key = createSortKey(options);
  const keys = new Map(texts.map((text) => [text, key(text)]));
  expect([...keys.values()].join('')).toMatch(/^[!-~]+$/);
  expectSameOrder(texts, (a, b) => plainOrder(keys.get(a), keys.get(b)), createComparator(options));
}

describe.each(COLLATIONS)('$name', (alpha) => {
  const tag = tagOf(alpha);
  let letters, families;
  beforeAll(() => {
    letters = lettersOf(alpha).flatMap((text) => [text, text.normalize()]);
    const someUnits = fc
      .tuple(fc.nat(letters.length), fc.shuffledSubarray(COMMON_UNITS, { minLength: 6, maxLength: 6 }))
      .map(([start, others]) => [...letters.slice(start, start + 6).flatMap((text) => [text, ...text]), ...others]);
    families = fc.sample(someUnits.chain(familyOf), 15);
  });

  (Intl.Collator.supportedLocalesOf(tag).length > 0 ? icuTest : test.skip)('has the order of ICU', () => {
    const icu = icuOf(tag);
    for (const texts of families) expectOrderOf(icu, texts, { alpha });
    const sorted = sort([...letters, ...COMMON_UNITS], { alpha });
    for (let n = 1; n < sorted.length; n++) expectOrderOf(icu, sorted.slice(n - 1, n + 1), { alpha, tieBreak: false });
  });

  test('agrees with its slow twin, its keys, sort and its tag', () => {
    const twin = twinOf(alpha);
    for (const texts of families) {
      expectOrderOf(twin, texts, { alpha });
      for (const tieBreak of [true, false]) expectKeysAgree(texts, { alpha, tieBreak });
    }
    expectStableSort([...families.flat(), ...families.flat(), ...letters], { alpha });
    expect(sort(letters, { alpha: collationFor(tag) })).toEqual(sort(letters, { alpha }));
  });
});

const ODD_RULES = [
  '[strength 1]',
  '[strength 1][caseLevel on]',
  '[strength 2][backwards 2]',
  '[strength 4][alternate shifted][maxVariable currency]',
  '[strength I][caseFirst upper]',
  '[caseLevel on][caseFirst upper][reorder Cyrl others digit]',
  "&b < 'a.' < '.a' < 'a/' < a0 < 0a < 'a-' <<< av < \\u0301 &z < e|a",
  '&z < \\u0000',
];

describe.each(SETTINGS)('%s', (_, units, anyOptions) => {
  const alphas = [root, sv, cs, da, hu, th, ja, ...ODD_RULES.map((rules) => createCollation(rules))];
  const twins = new Map(alphas.map((alpha) => [alpha, twinOf(alpha)]));
  const orders = fc.tuple(anyOptions, fc.constantFrom(...alphas)).map(([options, alpha]) => ({ ...options, alpha }));
  const allUnits = [...units, 'c', 'h', 's', 'z', 'เ', 'ก'];

  test('the comparator has the order of the twin, and the keys that of the comparator', () => {
    fc.assert(
      fc.property(familyOf(allUnits), orders, (texts, options) => {
        expectOrderOf(twins.get(options.alpha), texts, options);
        expectKeysAgree(texts, options);
      }),
    );
  });

  test('mixed values have the order of the twin', () => {
    const values = fc.array(anyValue(stringOf(allUnits, 3)), { minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(values, orders, directions, (list, options, direction) =>
        expectOrderOf(twins.get(options.alpha), [...list, Infinity, -Infinity], { ...options, ...direction }),
      ),
    );
  });

  test('sort has the order of the comparator', () => {
    for (const [texts, options, direction] of fc.sample(fc.tuple(familyOf(allUnits, 200), orders, directions), 12)) {
      expectStableSort([...texts, null, Infinity, 2, 1.5, -Infinity, 10n, true, new Date(0)], {
        ...options,
        ...direction,
      });
      expectStableSort(texts, { ...options, ...direction });
    }
  });
});

icuTest.each([
  ['[strength 1]', { sensitivity: 'base' }],
  ['[strength 2]', { sensitivity: 'accent' }],
  ['[strength 1][caseLevel on]', { sensitivity: 'case' }],
  ['[caseFirst upper]', { caseFirst: 'upper' }],
  ['[caseFirst lower]', { caseFirst: 'lower' }],
  ['[alternate shifted]', { ignorePunctuation: true }],
])('%s is what %j is to ICU', (rules, settings) => {
  const [alpha, icu] = [createCollation(rules, sv), icuOf('sv', settings)];
  fc.assert(fc.property(familyOf([...COMMON_UNITS, ...'åÄöªᴬ']), (texts) => expectOrderOf(icu, texts, { alpha })));
});

test('infinities lie below and above the numbers in strings', () => {
  expect(sort(['a', Infinity, '5', -Infinity, '-'], { alpha: sv })).toEqual(['-', -Infinity, '5', Infinity, 'a']);
});

test('canonically equivalent strings tie up to step 4', () => {
  fc.assert(
    fc.property(familyOf(COMMON_UNITS), fc.constantFrom(...COLLATIONS), (texts, alpha) => {
      const comparator = createComparator({ alpha, tieBreak: false });
      for (const text of texts)
        for (const form of ['NFC', 'NFD']) expect(comparator(text, text.normalize(form))).toBe(0);
    }),
  );
});

test('Han characters that a language does not rank go by their blocks and code points', () => {
  expect(sort(['\u{20000}', '\u3400', '龥', '一', 'z'], { alpha: root })).toEqual([
    'z',
    '一',
    '龥',
    '\u3400',
    '\u{20000}',
  ]);
});

// Nothing here is timed, but at this size quadratic work would not finish.
test.each(['\u0301', '\u0301\u0323', '\u0f71', '\u0f71\u0f72\u0334', 'sz', 'เก'])('a long run of %j', (unit) => {
  const [low, high] = ['2', '10'].map((number) => `и${unit.repeat(100_000)}\u0306 ${number}`);
  const [key, comparator] = [createSortKey({ alpha: hu }), createComparator({ alpha: hu })];
  expect([comparator(low.toUpperCase(), high) < 0, key(low) < key(high)]).toEqual([true, true]);
});
