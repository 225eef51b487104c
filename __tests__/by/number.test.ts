import fc from 'fast-check';
import { asNumber } from '../../src/by';

describe('asNumber', () => {
  test.each([
    [1204.5, ['1204.5', '1,204.50', ' $1,204.5 ', "CHF 1'204.50", '1 204.5€', 'US$ 1204.5', '$1204.5 USD', '1.2045e3']],
    [5, ['5.', '+5', '5 %', '5.-', '5.--', '\u200e5\u200f', '٥٪', 'Rs.5', '5 kr.', '005', '5円']],
    [-3.75, ['-3.75', '−3.75', '(3.75)', '3.75-', '-$3.75', '$-3.75', '($3.75)', '$ (3.75)', 'EUR -3.75', '3.75- €']],
    [0.5, ['.5', '$.50', '5E-01']],
    [0, ['-0', '(0.00)']],
    [1234567, ['12,34,567', '1,234,567']],
    [
      null,
      ['', '-', '.', '$', 'n/a', '5 kg', '1,5', '0,125', '1,2345', '1.2.3', '1 2', '--5', '-(5)', '(5', '-5-', '1e'],
    ],
    [null, ['INV 12', 'PHP-12', '2031-01-15', '0x10', 'Infinity', '1,204 500', '$$5']],
  ])('%s', (expected, texts) => {
    expect(texts.map((text) => [text, asNumber(text)])).toEqual(texts.map((text) => [text, expected]));
  });

  test.each(['en-US', 'en-IN', 'de-DE', 'de-CH', 'fr-FR', 'sv-SE', 'pt-BR', 'nl', 'hu', 'he', 'ar-EG', 'fa', 'bn'])(
    'reads what Intl writes in %s',
    (locale) => {
      const decimal = (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
      const { format } = new Intl.NumberFormat(locale, {
        style: 'currency',
        currency: 'EUR',
        currencySign: 'accounting',
      });
      fc.assert(fc.property(fc.integer(), (cents) => asNumber(format(cents / 100), { decimal }) === cents / 100));
    },
  );
});
