// Every locale that the engine has, against the reference, on strings built from that locale's contractions.

import fc from 'fast-check';
import { createComparator } from '../../src';
import { familyOf } from '../support/arbitraries';
import { LOCALES, makeProbed } from '../support/collators';
import { expectSameOrder } from '../support/pairs';
import { reference } from '../support/reference';

const CHARACTERS = [..."abcdefghijklmnopqrstuvwxyzCDKNO'-. ·ßåäžēŋɓгджзийнуьъґӏ\u0301\u030a\u030c"];

/** Pairs and triples that sort otherwise when a control character stands between their first two characters. */
function contractionsOf(locale) {
  const { compare } = new Intl.Collator(locale, { sensitivity: 'base' });
  const contracts = (text) => compare(text, `${text[0]}\0${text.slice(1)}`) !== 0;
  const longer = (texts) => texts.flatMap((text) => CHARACTERS.map((character) => text + character));
  const pairs = longer(CHARACTERS).filter(contracts);
  const starts = longer([...new Set(pairs.map((pair) => pair[0]))]).filter((pair) => !pairs.includes(pair));
  return [...pairs, ...longer(starts).filter(contracts)];
}

test('the search finds locales and contractions', () => {
  expect(LOCALES.length).toBeGreaterThan(100);
  expect(contractionsOf('br')).toEqual(expect.arrayContaining(['ch', "c'h"]));
  expect(contractionsOf('uz')).toContain("o'");
});

test.each(LOCALES)('%s', (locale) => {
  const contractions = contractionsOf(locale);
  const units = [...contractions, ...new Set(contractions.join('')), ..."alpzßя'- 01"];
  // Each contraction meets its own first letter before a late one, and the letter that follows that.
  const rivals = (text) => [text, `${text}a`, `${text[0]}z`, String.fromCharCode(text.charCodeAt(0) + 1)];
  const families = [...contractions.map(rivals), ...fc.sample(familyOf(units, 4), 8)];

  for (const ignorePunctuation of [false, true]) {
    const options = { alpha: new Intl.Collator(locale, { ignorePunctuation }) };
    const comparator = createComparator(options);
    const expectReferenceOrder = (texts) => expectSameOrder(texts, comparator, (a, b) => reference(a, b, options));
    families.slice(-3).forEach(expectReferenceOrder);
    makeProbed(options.alpha, CHARACTERS.join(''));
    families.forEach(expectReferenceOrder);
  }
});
