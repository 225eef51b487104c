import { createComparator, createSortKey } from 'alphadecimal';
import { createCollation, root, sv, zh } from 'alphadecimal/collations';
import { expectAscending } from '../support/pairs';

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
    [String.raw`&z<'\n'<'\t'<\141<\cA<\x7`, ['n', 'o', 't', 'z', '\n', '\t', 'a', '\x01', '\x07']],
    ['&[last variable]<<x &[last variable]<<y &[last variable]<<<q', ['x', 'y', 'q']],
    ['&[last regular]<x<<y &[last regular]<<q', ['x', 'y', 'q']],
    ['&[before 1][first regular]<x &[before 1][first regular]<y', ['y', 'x', '`']],
    ['&[before 2][first variable]<<x &[before 2][first variable]<<y', ['y', 'x', '\t']],
    [
      '&[first secondary ignorable]<<<x &[before 3][first secondary ignorable]<<<y &[before 3][first secondary ignorable]<<<q',
      ['aq', 'ay', 'ax'],
    ],
    ['&z=p|ê', ['pệ', 'pf', ['pz', 'pê']]],
    [String.raw`&[before 1]\uFDD1€<q &\uFDD1€<x`, ['+', 'q', 'x', '¤', '$', 'a']],
    ['[reorder others Latn]', ['α', '一', '\ue000', '\ue000z', '\ue001', 'a', '\uffff']],
    ['[suppressContractions [и]]', ['йa', 'иb']],
  ])('%j', (rules, ascending) => {
    expectAscending(ascending, createComparator({ alpha: createCollation(rules), tieBreak: false }));
  });

  test('a first or a last position takes in what the base has added', () => {
    const orderOf = (rules, base) => createComparator({ alpha: createCollation(rules, base) });
    expectAscending(['阿', '做', 'q'], orderOf('&[last regular]<q', zh));
    const base = createCollation('&[before 1][first regular]<x &[last variable]<a<<b');
    expectAscending(['a', 'b', 'c', 'y', 'x'], orderOf('&[before 1][first regular]<y &[last variable]<<c', base));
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
    ...['[[a][b]]', '[:Cyrl:]', String.raw`[a\p{L}]`, '[^a]', '[a {ch}]'].map((set) => [
      `[optimize ${set}]`,
      'does not support this kind of set',
    ]),
    ['&[last implicit] < a', 'does not support this position'],
    ['&a < [variable top]', 'does not support [variable top]'],
    ['[hiraganaQ on]', 'does not support this setting'],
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
