// Every collation that ships, its own letters, and ICU as its judge.

import * as library from 'alphadecimal/collations';

export const COLLATIONS = Object.values(library).filter((value) => value.getTable);

const TYPES = { Phonebook: 'phonebk', Traditional: 'trad', Dictionary: 'dict' };

/** `deATPhonebook` is `de-AT-u-co-phonebk`. */
export function tagOf({ name }) {
  if (name === 'enUSPosix') return 'en-US-u-va-posix';
  const [, language, part, type] = /^([a-z]+)(Adlm|Arab|Cyrl|Hant|Latn|[A-Z]{2})?(.*)/.exec(name);
  const base = [language === 'root' ? 'en' : language, part].filter(Boolean).join('-');
  return type ? `${base}-u-co-${TYPES[type] ?? type.toLowerCase()}` : base;
}

export const hasOurCldr = process.versions.cldr.startsWith('48.');

/**
 * ICU is given NFD, since it contradicts itself on marks that are out of order. It also skips what two strings start
 * with, and then forgets that a mark stood on shifted punctuation. A control character on one side prevents that.
 */
export function icuOf(tag, settings = {}) {
  const comparatorWith = (more) => {
    const { compare } = new Intl.Collator(tag, { ...settings, ...more });
    return (a, b) => compare(`\0${a.normalize('NFD')}`, b.normalize('NFD'));
  };
  return { compare: comparatorWith({}), compareBase: comparatorWith({ sensitivity: 'base' }) };
}

const range = (first, last, step = 1) => Array.from({ length: (last - first) / step + 1 }, (_, n) => first + n * step);

/** The blocks that tailorings touch, with a sample of the Han characters. */
const CODE_POINTS = [
  [0x20, 0x1eff],
  [0x2010, 0x2030],
  [0x2c60, 0x2c7f],
  [0x3001, 0x33ff],
  [0x4e00, 0x9fff, 7],
  [0xa720, 0xa7ff],
  [0xff01, 0xffee],
  [0x1e900, 0x1e95f],
].flatMap((bounds) => range(...bounds));

const spelled = (mappings, renumber) =>
  mappings.map(
    ({ before, after, elements }) => `${before}|${after}|${elements.map(({ weights }) => renumber(weights))}`,
  );

let rootMappings;

/** The characters and contractions that it maps otherwise than the root does. */
export function lettersOf(collation) {
  const [table, rootTable] = [collation.getTable(), library.root.getTable()];
  if (table === rootTable) return [];
  rootMappings ??= CODE_POINTS.map(rootTable.mappingsOf);
  return CODE_POINTS.flatMap((codePoint, n) => {
    const mappings = table.mappingsOf(codePoint);
    const inherited = spelled(rootMappings[n], (weights) =>
      weights.map((weight, level) => table.fromRoot(level, weight)),
    );
    const own = spelled(mappings, (weights) => weights);
    return mappings
      .filter((_, place) => !inherited.includes(own[place]))
      .map(({ before, after }) => String.fromCodePoint(...before, codePoint, ...after));
  });
}

/** Some of many scripts, the root's own contractions, and marks of several classes. */
export const COMMON_UNITS = [
  ..."aAbhlzZéÅßǆ·яйиαאبकกเ가カ𐐨😀 -.'_$\u200d\u0301\u0306\u0308\u0323\u0328\u0334\u0f71\u0f72\u0f80\u0fb2",
  ...['0', '1', '01', '10', '٣', '𝟏'],
];
