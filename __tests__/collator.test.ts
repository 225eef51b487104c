// The collator's ASCII fast path against the reference, which always calls the collator.

import fc from 'fast-check';
import { createComparator } from '../src';
import { familyOf } from './support/arbitraries';
import { expectAscending, expectSameOrder } from './support/pairs';
import { reference } from './support/reference';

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
  ['en', { ignorePunctuation: true }, 'a b A - _ . $ +'],
  ['en', { numeric: true, caseFirst: 'upper' }, 'a A b ⁰ ² -'],
  ['fr-CA', { sensitivity: 'accent' }, 'o ô e é t E'],
];

describe.each(COLLATORS)('%s %j', (locale, settings, letters) => {
  const alpha = new Intl.Collator(locale, settings);
  const units = [...letters.split(' '), ' ', '0', '1', '10'];

  test.each([
    ['text', units],
    ['path', [...units, '/', '.']],
  ])('%s', (kind, kindUnits) => {
    const options = { alpha, kind };
    fc.assert(
      fc.property(familyOf(kindUnits, 8), (texts) =>
        expectSameOrder(texts, createComparator(options), (a, b) => reference(a, b, options)),
      ),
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
  expectAscending(ascending, createComparator({ locale }));
});

test('plain ASCII text is compared without calling the collator', () => {
  const compareTexts = jest.fn(new Intl.Collator('en').compare);
  const getter = jest.spyOn(Intl.Collator.prototype, 'compare', 'get').mockReturnValue(compareTexts);
  const comparator = createComparator({ locale: 'en' });
  comparator('abcé', 'Abdé');
  compareTexts.mockClear();

  expect(comparator('abc', 'Abd')).toBeLessThan(0);
  expect(compareTexts).not.toHaveBeenCalled();
  expect(comparator('abcé', 'Abdé')).toBeLessThan(0);
  expect(compareTexts).toHaveBeenCalled();
  getter.mockRestore();
});
