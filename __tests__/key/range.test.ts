import { createSortKey, keyRange } from 'alphadecimal';
import { cs, ja, root, sv } from 'alphadecimal/collations';
import fc from 'fast-check';
import { familyOf, SETTINGS, stringOf } from '../support/arbitraries';

function inRange(prefix, texts, options) {
  const { from, to } = keyRange(prefix, options);
  expect(from + to).toMatch(/^[!-~]+$/);
  const key = createSortKey(options);
  return texts.filter((text) => key(text) >= from && key(text) < to);
}

test.each([
  ['Ch', {}, ['ch', 'CHAIR', 'čh 2', 'ch10'], ['c', 'ci', 'c h'], true],
  ['y', {}, ['y', 'Yew'], ['x', 'z'], true],
  ['', {}, ['', '~', '\u{10ffff}'], [], true],
  ['ch1', {}, ['ch1', 'ch10', 'CH12345678901', 'ch2'], ['ch', 'cha', 'ch 1'], false],
  ['a 2 b', {}, ['a 2 bc'], ['a 3 b', 'a 20 b'], false],
  ['t=-', { signed: true }, ['t=-3', 't=-x'], ['u'], false],
  ['a', { alpha: 'ordinal' }, ['ab'], ['Ab'], true],
  ['a', { alpha: sv }, ['Ál'], ['Åsa', 'ä'], true],
  ['k₀', { alpha: root }, ['k₀', 'k75'], ['k', 'ka'], false],
  ['〇', { alpha: ja }, ['〇', '1999年'], ['a'], false],
  ['k₀a', { alpha: root }, ['k₀ab'], ['k75a'], true],
  ['c', { alpha: cs }, ['Cyril'], ['Chalupa', 'Čapek'], true],
  [
    'C:\\src\\',
    { kind: 'path' },
    ['C:\\src\\', 'C:\\src\\a.js', 'C:/src/b/c'],
    ['C:\\src', 'C:\\src2\\a', 'C:\\SRC\\a'],
    true,
  ],
  ['src/', { kind: 'path', directories: 'first' }, ['src/', 'src/a', 'src/b/c'], ['src', 'src.js'], true],
  ['src/', { kind: 'path', tieBreak: false }, ['SRC/a'], ['src'], true],
  ['src/Ma', { kind: 'path' }, ['src/main.js', 'src/map/a'], ['src/m', 'main'], true],
  ['src/ma', { kind: 'path', directories: 'last' }, ['src/main.js', 'src/map/a', 'src/z'], ['main'], false],
])('%j with %j', (prefix, options, inside, outside, isExact) => {
  expect(inRange(prefix, [...inside, ...outside], options)).toEqual(inside);
  expect(keyRange(prefix, options).isExact).toBe(isExact);
});

// A lone surrogate or a mark can become one character with what precedes it.
const isWhole = (unit) => !/^[\p{Cs}\p{M}]/u.test(unit);

describe.each(SETTINGS.filter(([name]) => name !== 'versions'))('%s', (_, allUnits, anyOptions) => {
  const units = allUnits.filter(isWhole);

  test('the range holds every string that starts with the prefix', () => {
    const alphas = fc.constantFrom('folded', 'ordinal', root, sv);
    fc.assert(
      fc.property(stringOf(units, 4), familyOf(units), anyOptions, alphas, (prefix, ends, options, alpha) => {
        const texts = ['', ...ends].map((end) => prefix + end);
        expect(inRange(prefix, texts, { ...options, alpha })).toEqual(texts);
      }),
    );
  });
});

test.each(['folded', root])('an exact range is the same as filtering the list %#', (alpha) => {
  const units = [...'aAábB .-/1'];
  const plain = (text) => text.replaceAll('á', 'a').toLowerCase();
  const folderOf = (path) => path.slice(0, path.lastIndexOf('/') + 1);
  const lists = fc.array(stringOf(units, 4), { minLength: 150, maxLength: 150 });
  fc.assert(
    fc.property(stringOf(units, 2), lists, fc.constantFrom('text', 'path'), (prefix, texts, kind) => {
      const isInFolder = (text) => kind === 'text' || text.startsWith(folderOf(prefix));
      const wanted = texts.filter((text) => isInFolder(text) && plain(text).startsWith(plain(prefix)));
      const found = inRange(prefix, texts, { alpha, kind });
      expect(found).toEqual(keyRange(prefix, { alpha, kind }).isExact ? wanted : expect.arrayContaining(wanted));
    }),
  );
});

test.each([
  ['1.', { kind: 'version' }, 'have no range'],
  ['1.', { kind: 'semver' }, 'have no range'],
  ['1.', { kind: 'debian' }, 'have no range'],
  ['a', { locale: 'sv' }, 'collationFor("sv")'],
  ['a', { descending: true }, 'keys always ascend'],
  [null, {}, 'keyRange takes a string, but got null'],
])('%j with %j is refused', (prefix, options, message) => expect(() => keyRange(prefix, options)).toThrow(message));
