// The ways to get a collation: by its tag, and from rules.

import { createComparator, createSortKey } from 'alphadecimal';
import { collationFor, createCollation, root, sv } from 'alphadecimal/collations';
import { expectAscending } from './support/pairs';

describe('collationFor', () => {
  test.each([
    ['sv-SE', 'sv'],
    ['SV', 'sv'],
    ['nb', 'nb'],
    ['nb-NO', 'nb'],
    ['zh-TW', 'zhStroke'],
    ['zh-Hant-HK', 'zhStroke'],
    ['zh-CN', 'zh'],
    ['zh-TW-u-co-pinyin', 'zh'],
    ['de-CH-u-co-phonebk', 'dePhonebook'],
    ['de-AT-u-co-phonebk', 'deATPhonebook'],
    ['fr-Latn-CA', 'frCA'],
    ['sr-ME', 'srLatn'],
    ['iw', 'he'],
    ['es-419-u-ca-gregory-co-trad-kn', 'esTraditional'],
    ['en-US-u-va-posix', 'enUSPosix'],
    ['und', 'root'],
  ])('%s is %s', (tag, name) => expect(collationFor(tag).name).toBe(name));

  test.each(['xx', 'tlh', 'sv-u-co-phonebk', 'de-u-co-search', 'sv-u-ks-level1', 'sv-u-kn-false', 'sv-u-zz-abc'])(
    '%s is refused',
    (tag) => expect(() => collationFor(tag)).toThrow(/Use root, or make one with createCollation/),
  );

  test.each(['', 'sv_SE', 'constructor', undefined, 5])('%j is no tag', (tag) => {
    expect(() => collationFor(tag)).toThrow(/takes a language tag/);
  });
});

describe('createCollation', () => {
  test.each([
    ['&n < ñ <<< Ñ', ['n', 'nz', 'ña', 'Ña', 'o']],
    ['&a < x &a < y', ['a', 'y', 'x', 'b']],
    ['&[before 1]b < x', ['az', 'x', 'b']],
    ['&[before 2]a << x', ['x', 'a', 'xb', 'ab']],
    ['&[before 3]a <<< x', ['x', 'a', 'A']],
    ['&a = x', [['a', 'x'], 'A']],
    ['&z <* c-e', ['b', 'f', 'z', 'c', 'd', 'e']],
    ['&a << x / e', ['ae', 'x', 'af']],
    ['&a < b | z', ['ba', 'bz', 'bb', 'z']],
    ["&z < '-' < \\u0026 # a remark\n < ''", ['z', '-', '&', "'"]],
    ['&[last regular] < a', ['z', 'я', 'a', '一']],
    ['&[first tertiary ignorable] = x', [['ab', 'axb'], 'ac']],
    ['[strength 4] &a <<<< x', ['a', 'x', 'A']],
    ['[backwards 2]', ['cote', 'côte', 'coté', 'côté']],
    ['[reorder Grek Cyrl]', ['1', 'α', 'я', 'a']],
    ['[reorder Latn digit]', ['-', 'z', '2', '10', 'α']],
    ['[suppressContractions [и]]', ['йa', 'иb']],
  ])('%j', (rules, ascending) => {
    expectAscending(ascending, createComparator({ alpha: createCollation(rules), tieBreak: false }));
  });

  test('builds on a base, and leaves that as it was', () => {
    const alpha = createCollation('[strength 1] &ä < q', sv);
    expectAscending([['z', 'Z'], 'å', 'ä', 'q', 'ö'], createComparator({ alpha, tieBreak: false }));
    expectAscending(['q', 'z', 'Z', 'ä'], createComparator({ alpha: sv }));
  });

  test.each([
    ['a < b', 'line 1, column 1'],
    ['&a < b\n&c <', 'line 2, column 5'],
    ['&a', 'expected <'],
    ["&a < 'b", 'column 6, at "\'b": this quote never closes'],
    ['&a < \\uzz', 'no code point'],
    ['&a <* z-b', 'a range must rise'],
    ['&a <* \\u0100-\\U0010ffff', 'too many characters'],
    ['[strength 9]', 'strength takes 1 or 2'],
    ['[constructor on]', 'unknown setting'],
    ['[reorder Latn Latn]', 'named twice'],
    ['[reorder Elvish]', 'neither a script'],
    ['&[middle] < a', 'unknown position'],
    ['&[before 2]a < b', 'the first relation must be <<'],
    ['[import sv]', 'Pass that collation as the base'],
    [`&a < ${'b'.repeat(40)}`, '32 code points'],
    [' '.repeat(100_001), 'may be 100000 characters long'],
    [5, 'must be a string'],
  ])('bad rules %#', (rules, message) => {
    expect(() => createCollation(rules)).toThrow(message);
    expect(() => createCollation(rules)).toThrow(expect.objectContaining({ name: 'TypeError' }));
  });

  test('refuses a base that is no collation', () => {
    expect(() => createCollation('', 'sv')).toThrow('The base must be a collation, but got "sv"');
  });
});

test('the error for a key with a locale names the collation', () => {
  expect(() => createSortKey({ locale: 'sv-SE' })).toThrow('collationFor("sv-SE")');
  expect(() => createSortKey({ alpha: new Intl.Collator('pl') })).toThrow('collationFor("pl")');
});

test('a collation does not go with a locale', () => {
  expect(() => createComparator({ alpha: root, locale: 'sv' })).toThrow(/cannot go with/);
});
