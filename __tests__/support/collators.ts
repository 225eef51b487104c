import { createComparator } from '../../src';
import { PROBE_AFTER, SAMPLE_EVERY } from '../../src/alpha/collator';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const extended = (tags) => tags.flatMap((tag) => LETTERS.map((letter) => tag + letter));
const LANGUAGES = [
  ...new Set(Intl.Collator.supportedLocalesOf([...extended(LETTERS), ...extended(extended(LETTERS))])),
];

/** Every language that the engine has with each of its own collations, and the variants that differ from those. */
export const LOCALES = [
  ...LANGUAGES,
  ...LANGUAGES.flatMap((language) => {
    const locale = new Intl.Locale(language);
    const collations = locale.getCollations?.() ?? locale.collations;
    const own = collations.filter((name) => language === 'en' || !['emoji', 'eor'].includes(name));
    return own.map((name) => `${language}-u-co-${name}`);
  }),
  ...['bs-Cyrl', 'de-AT-u-co-phonebk', 'en-US-u-va-posix', 'fr-CA', 'sr-Latn', 'zh-TW'],
];

/** Compares until the collator has been probed, with these letters in the sample. */
export function makeProbed(alpha, letters = '') {
  const comparator = createComparator({ alpha });
  const texts = letters.match(/.{1,30}/gsu) ?? [''];
  for (const text of texts) for (let n = 0; n < SAMPLE_EVERY; n++) comparator(`\t${text}`, '\n');
  for (let n = 0; n < PROBE_AFTER; n++) comparator('\t', '\n');
}
