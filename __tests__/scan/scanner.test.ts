// The scanner and its fast paths against their slow twin.

import fc from 'fast-check';
import { compare, comparePaths, compareVersions, createComparator } from '../../src';
import { checkComparator } from '../../src/testing';
import { ALPHAS, anyValue, directions, familyOf, SETTINGS, stringOf, UNITS } from '../support/arbitraries';
import { expectAscending, expectSameOrder } from '../support/pairs';
import { reference } from '../support/reference';

function expectReferenceOrder(values, options, comparator = createComparator(options)) {
  expectSameOrder(values, comparator, (a, b) => reference(a, b, options));
}

/** Every string of up to three units. */
function shortStrings(units) {
  const extend = (texts) => ['', ...texts.flatMap((text) => units.map((unit) => text + unit))];
  return extend(extend(extend([''])));
}

describe.each(SETTINGS)('%s', (_, units, anyOptions) => {
  describe.each(Object.entries(ALPHAS))('%s', (_, alpha) => {
    test('strings follow the reference', () => {
      fc.assert(
        fc.property(familyOf(units), anyOptions, (texts, options) =>
          expectReferenceOrder(texts, { ...options, alpha }),
        ),
      );
    });

    test('mixed values follow the reference in both directions', () => {
      const values = fc.array(anyValue(stringOf(units, 3)), { minLength: 5, maxLength: 5 });
      fc.assert(
        fc.property(values, anyOptions, directions, (list, options, direction) =>
          expectReferenceOrder(list, { ...options, ...direction, alpha }),
        ),
      );
    });

    test('the comparator laws hold, with 0 only for identical strings', () => {
      fc.assert(
        fc.property(familyOf(units, 16), anyOptions, (texts, options) => {
          const comparator = createComparator({ ...options, alpha });
          expect(checkComparator(comparator, [...texts, 1, 0.5, 2n, null])).toBeUndefined();
          if (!options.tieBreak) return;
          for (const a of texts) expect(new Set(texts.filter((b) => comparator(a, b) === 0))).toEqual(new Set([a]));
        }),
        { numRuns: 30 },
      );
    });
  });
});

test.each([
  ['compare', compare, {}, UNITS.text],
  ['comparePaths', comparePaths, { kind: 'path' }, UNITS.path],
  ['compareVersions', compareVersions, { kind: 'version' }, UNITS.version],
])('%s follows the reference', (_, preset, options, units) => {
  fc.assert(
    fc.property(familyOf(units), fc.array(anyValue(stringOf(units)), { maxLength: 3 }), (texts, values) =>
      expectReferenceOrder([...texts, ...values], options, preset),
    ),
  );
});

test.each([
  ['digit runs', {}, ['0', '1', '2', 'a', '𝟎']],
  ['digit runs with zeros first', { leadingZeros: 'first' }, ['0', '1', '2', 'a', '𝟎']],
  ['digit runs by code point', { alpha: 'ordinal' }, ['0', '1', '٢', ':', '\0']],
  ['paths', { kind: 'path' }, ['/', '.', '1', 'a', 'A']],
  ['releases', { kind: 'version', tieBreak: false }, ['0', '1', '.', 'v', '-']],
  ['signed fractions', { signed: true, decimal: '.' }, ['0', '1', '.', '-', 'a']],
])('every short string follows the reference: %s', (_, options, units) => {
  expectReferenceOrder(shortStrings(units), options);
});

test.each([
  ['numbers', ['0', '1', '١', '2', 'a', 'A']],
  ['numbers beside marks and surrogates', ['0', '1', '\u0301', '𝟏', '-']],
  ['characters of two units', ['😀', '😁', '𐐀', '𐐨', 'z', '1']],
  ['halves of such characters', ['\ud801', '\udc00', '\udc28', '\u0301', 'a']],
])('compare follows the reference on every short string: %s', (_, units) => {
  expectReferenceOrder(shortStrings(units), {}, compare);
});

test.each([
  ['folders and pieces', ['/', '.', '1', 'a', 'A']],
  ['punctuation', ['/', '\\', '.', ' ', '-', 'a']],
  ['numbers', ['0', '1', '١', '.', 'a', 'A']],
  ['marks and surrogates', ['/', 'e', 'É', '\u0301', '😀']],
  ['characters of two units after a dot', ['.', '/', '😀', '😁', '𝟏', '𐐀']],
])('comparePaths follows the reference on every short string: %s', (_, units) => {
  expectReferenceOrder(shortStrings(units), { kind: 'path' }, comparePaths);
});

test.each(['/', '\\'])('a tie before %s outranks the segments after it in comparePaths', (separator) => {
  const paths = ['ab.1/z', 'Ab.1/a', 'ab.2/a', 'ab.10/a'].map((path) => path.replace('/', separator));
  expectAscending(paths, comparePaths);
});

test.each([
  ['compare', 'compare', {}],
  ['comparePaths', 'compare-paths', { kind: 'path' }],
])('%s is right on units that it has never seen', (name, file, options) => {
  const texts = ['', 'я', 'Я2', 'я10', 'я٣', 'я\u0301', '1', '٣1', '😀', 'я/b', 'я.b'];
  expectReferenceOrder(texts, options, (a, b) => {
    let order;
    // Each new copy of the modules starts with an empty table of traits.
    jest.isolateModules(() => (order = jest.requireActual(`../../src/comparators/${file}`)[name](a, b)));
    return order;
  });
});

test.each([
  ['text', ['Row', 'row 1', 'row 1.', 'rows']],
  ['a further zero, where case decides', ['a00', 'A0', 'a01']],
  ['digits that are equal in two scripts', ['31x', '٣9']],
  ['a dropped mark, where case decides', ['e\u0301', 'E']],
])('one string ends where the other goes on with %s', (_, texts) => expectAscending(texts, compare));
