// The collator's fast paths against the reference, which calls the collator for each text.

import fc from 'fast-check';
import { createComparator, sort } from '../../src';
import { havePlainNumbers } from '../../src/alpha/whole-strings';
import { familyOf } from '../support/arbitraries';
import { makeProbed } from '../support/collators';
import { expectAscending, expectSameOrder } from '../support/pairs';
import { reference } from '../support/reference';

const COLLATORS = [
  ['en', {}, 'a A b l L · é \u0301 - _ ~ \t \u0001'],
  ['cs', {}, 'c C h H ch Ch i d z č \u030c'],
  ['da', {}, 'a A aa Aa b z å æ \u030a'],
  ['hu', {}, 'c s cs ccs d z dz dzs ddzs g y gy n ny sz zs e ö \u0308'],
  ['lt', {}, 'i I y Y j k x z c h \u0307 \u0328'],
  ['sv', {}, 'a A o v w z å ä \u030a \u0308'],
  ['tr', {}, 'i I ı İ h j c ç \u0307 \u0327'],
  ['hr', {}, 'd z ž \u030c l j lj n nj e'],
  ['br', {}, "c h ' c'h ch d - z"],
  ['et', {}, 's t z Z u x y'],
  ['th', {}, 'a b - . _ เ ก'],
  ['en-US-u-va-posix', {}, 'a A b B _ - ~'],
  ['de-u-co-phonebk', {}, 'a e ae ä \u0308 f s ß'],
  ['ru', {}, 'е ё Ё и й ж я a \u0306'],
  ['zh', {}, '重 庆 长 沈 阳 虫 a 〇'],
  ['ja', {}, 'か カ が ー ゝ あ ｶ ２'],
  ['en-u-co-emoji', {}, '# * \ufe0f \u20e3 a 😀'],
  ['en', { ignorePunctuation: true }, 'a b A - _ . $ +'],
  ['en', { numeric: true, caseFirst: 'upper' }, 'a A b ⁰ ² -'],
  ['fr-CA', { sensitivity: 'accent' }, 'o ô e é t E'],
];

describe.each(COLLATORS)('%s %j', (locale, settings, letters) => {
  const alpha = new Intl.Collator(locale, settings);
  const units = [...letters.split(' '), ' ', '0', '1', '10'];

  describe.each(['before', 'after'])('%s the probe', (when) => {
    beforeAll(() => when === 'after' && makeProbed(alpha, letters));

    test.each([
      ['text', units],
      ['path', [...units, '/', '.']],
    ])('%s', (kind, kindUnits) => {
      const options = { alpha, kind };
      fc.assert(
        fc.property(familyOf(kindUnits, 8), (texts) =>
          expectSameOrder(texts, createComparator(options), (a, b) => reference(a, b, options)),
        ),
        { numRuns: fc.readConfigureGlobal().numRuns / 4 },
      );
    });
  });

  test('sort has the order of the comparator', () => {
    const options = fc.record({ kind: fc.constantFrom('text', 'path', 'version'), descending: fc.boolean() });
    fc.assert(
      fc.property(familyOf([...units, '/'], 300), options, (texts, { kind, descending }) => {
        const rows = texts.map((text, n) => [text, n % 3]);
        const byBoth = { alpha, kind, descending, by: [0, 1] };
        expect(sort(rows, byBoth)).toEqual(rows.toSorted(createComparator(byBoth)));
      }),
      { numRuns: 5 },
    );
  });
});

test.each([
  ['sv', ['ab', 'z', 'a\u030a']],
  ['da', ['ab', 'z', 'aa']],
  ['hu', ['cz', 'cs', 'dzz', 'dzs']],
  ['lt', ['ia', 'yb', 'ic', 'j']],
  ['tr', ['Iz', 'ia', 'I\u0307b']],
  ['br', ['c-z', "c'z", 'c(', "c'h"]],
])('%s: contractions and marks move ASCII letters', (locale, ascending) => {
  const alpha = new Intl.Collator(locale);
  makeProbed(alpha);
  expectAscending(ascending, createComparator({ alpha }));
  expectAscending(ascending, createComparator({ locale }));
});

test.each([
  ['uz', ['oz', 'paxta', "o'rik"]],
  ['kl', ['Kz', 'l', "K'a"]],
])('%s: a contraction may end in an ignored character', (locale, ascending) => {
  const alpha = new Intl.Collator(locale, { ignorePunctuation: true });
  expectAscending(ascending, createComparator({ alpha }));
  makeProbed(alpha);
  expectAscending(ascending, createComparator({ alpha }));
});

describe('where a numeric collator reads numbers otherwise', () => {
  test.each([
    ['en', ['9'.repeat(254), `1${'0'.repeat(254)}`, '9'.repeat(255), `1${'0'.repeat(255)}`]],
    ['en', ['é2', 'é11', 'é1２', 'é1𝟑', 'é100']],
    ['en', ['é৴', 'é1', 'é²']],
    ['en-US-u-va-posix', ['é-', 'é/', 'é9', 'é10', 'é:']],
  ])('%s: %#', (locale, texts) => {
    expectSameOrder(texts, createComparator({ locale }), (a, b) => reference(a, b, { locale }));
  });

  test('every character that is left to it stands to numbers as it does to the digits', () => {
    const base = new Intl.Collator('en', { sensitivity: 'base' });
    const numeric = new Intl.Collator('en', { sensitivity: 'base', numeric: true });
    const misread = [];
    for (let codePoint = 0x80; codePoint < 0x20000; codePoint++) {
      const character = String.fromCodePoint(codePoint);
      if (!havePlainNumbers(character, '')) continue;
      const isNumeral = /\p{N}/u.test(character.normalize('NFKD'));
      if (isNumeral || base.compare(character, '0') !== numeric.compare(character, '5')) misread.push(character);
    }
    expect(misread).toEqual([]);
  });
});

describe('calls of the collator', () => {
  let calls;
  beforeEach(() => {
    const { get } = Object.getOwnPropertyDescriptor(Intl.Collator.prototype, 'compare');
    jest.spyOn(Intl.Collator.prototype, 'compare', 'get').mockImplementation(function () {
      const compare = get.call(this);
      return (a, b) => (calls++, compare(a, b));
    });
  });
  afterEach(() => jest.restoreAllMocks());

  function callsOf(work) {
    calls = 0;
    work();
    return calls;
  }

  // Each test has a region of its own, since collators are shared between comparators with the same settings.
  test('a pair takes one, and a short list no probe', () => {
    const comparator = createComparator({ locale: 'ja-JP' });
    expect(callsOf(() => comparator('第1章 2節 あ', '第1章 2節 い'))).toBe(1);
    expect(callsOf(() => sort(['b', 'a', 'c'], { locale: 'en-NZ' }))).toBeLessThan(20);
  });

  test('probed letters take none', () => {
    const alpha = new Intl.Collator('ru', { caseFirst: 'lower' });
    makeProbed(alpha, 'ёжя');
    const comparator = createComparator({ alpha });
    expect(callsOf(() => comparator('abc', 'Abd') + comparator('ёж', 'ёя'))).toBe(0);
    expect(callsOf(() => comparator('ёж\u0301', 'ёя'))).toBe(1);
  });

  test.each([
    ['a good guess', 'ja-BR', [...'あいうえおかきくけこ'], 2],
    ['a bad guess', 'th-TH', [...'เแโใไ'].flatMap((vowel) => [...'กขคงจ'].map((letter) => vowel + letter)), 12],
  ])('sort with %s', (_, locale, units, callsPerItem) => {
    const texts = fc.sample(fc.string({ unit: fc.constantFrom(...units), minLength: 6, maxLength: 6 }), 2 ** 12);
    expect(callsOf(() => sort(texts, { locale }))).toBeLessThan(callsPerItem * texts.length);
  });
});

test('a locale that the engine lacks, or an empty list, is the host’s', () => {
  const texts = ['z', 'ä', 'aa', 'ch', 'd'];
  for (const locale of ['qaa', []])
    expect(sort(texts, { locale })).toEqual(sort(texts, { alpha: new Intl.Collator() }));
});

test('the compare of a subclass only breaks ties', () => {
  class Backward extends Intl.Collator {
    get compare() {
      return (a, b) => super.compare(b, a);
    }
  }
  expectAscending(['A', 'a', 'B', 'b'], createComparator({ alpha: new Backward('en') }));
});
