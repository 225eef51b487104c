import fc from 'fast-check';
import { asDate } from '../../src/by';
import { stringOf } from '../support/arbitraries';

describe('asDate', () => {
  const iso = (text, options) =>
    asDate(text, options)
      ?.toISOString()
      .replace(/(T00:00)?(:00)?\.000Z|Z/, '') ?? null;

  test.each([
    [
      '2031-01-15',
      ['2031-01-15', ' 2031/1/15 ', '2031. 01. 15.', '20310115', '2031年1月15日', '2031-01-15Z', '2031-Jan-15'],
    ],
    [
      '2031-01-15',
      ['15 January 2031', 'Jan. 15, 2031', '15-JAN-31', 'Wed, 15th of Jan 2031', '15Jan2031', 'Jan 15 31'],
    ],
    ['2031-01-15', ['Wednesday 2031-01-15', '15 Jan 2031 UTC', '2031-01-14 24:00', 'Jan\u00a015,  2031 12 am']],
    ['2031-09-01', ['2031-09', '9/2031', 'Sept 2031', 'Sep-31', "Sep '31", '2031 September']],
    ['2031-01-15T17:30', ['2031-01-15T17:30Z', '2031-01-15 5:30\u202fPM', '20310115T173000Z', '5:30 p.m. Jan 15 2031']],
    ['2031-01-15T17:30', ['2031-01-15T18:30:00+01:00', '15/Jan/2031:10:30:00 -0700', 'January 15, 2031 at 5:30pm']],
    ['2031-01-15T17:30', ['Wed Jan 15 17:30:00 UTC 2031', 'Wed Jan 15 2031 23:00:00 GMT+0530 (India Standard Time)']],
    [
      '2031-01-15T17:30',
      ['Wed Jan 15 12:30:00 2031 -0500', 'Wed Jan 15 18:30:00 2031 +0100', '[15/Jan/2031:17:30:00 +0000]'],
    ],
    [
      '2031-01-15T17:30',
      ['[Wed Jan 15 17:30:00.000000 2031]', '2031-01-15 23:00:00 +0530 IST m=+0.0012', '2031-01-15 20:30:00 +0300 +03'],
    ],
    [
      '2031-01-15T17:30',
      ['Wed Jan 15 18:30:00 CET 2031', 'Wed Jan 15 18:30:00 GMT+01:00 2031', '2031-01-15T18:30+01:00[Europe/Paris]'],
    ],
    [
      '2031-01-15T17:30',
      ['2031-01-15T17:30Z[UTC]', 'Wed, 15 Jan 2031 12:30 EST', '15 Jan 31 09:30:00 PST', '15 Jan 2031 17:30 UT'],
    ],
    [
      '2031-01-15T17:30',
      ['Wed (a (b\\))) , 15 Jan 2031 12:30 -0500 (EST)', '2031-01-16 01:30:00 +0800 CST', '2031-01-15 07:30-10:00'],
    ],
    ['2030-12-31T23:59:59.999', ['31 Dec 2030 23:59:60 +0000']],
    ['2000-01-15T10:30', ['Jan-15 10:30', 'Jan 15 10:30']],
    [null, ['2031-03-05:09', 'March 10-12', '10-12 March', 'Jan 2030-31', 'Mon 09:00-10:00', '5 Mar 2031 09:00-10:00']],
    [null, ['Mon-Fri 09:00', 'Jan 2031 10:30', '5 Jan 2031 (or later)', 'Wed Jan 15 17:30:00 IST 2031', '10:00:60']],
    ['2031-01-15T05:00', ['2031-01-15-05:00', '15 Jan 2031 GMT-5']],
    ['2031-01-15T17:30:05.120', ['2031-01-15 17:30:05.12', '2031-01-15T17:30:05,120999']],
    ['1970-01-01T13:15', ['13:15', '1:15 PM', '13:15 UTC', '14:15+01']],
    ['2000-02-29', ['29 Feb', 'Feb 29', '29-Feb']],
    ['1969-01-01', ['1 Jan 69', 'Jan 69']],
    ['2068-01-01', ['1 Jan 68']],
    ['0099-01-01', ['0099-01-01']],
    [
      null,
      ['', 'May', 'Monday', '2031', '12', 'UTC', '+01', 'soon', '5 Mayday 2031', 'Jan Feb 2031', '1 Jan 123', '1.2.3'],
    ],
    [
      null,
      ['2031-02-29', '2031-13-01', '2031-00-10', '0 Jan 2031', '2031-01/15', '1 2 Jan 2031', '5 Jan 2031!', '5 Jan 3'],
    ],
    [
      null,
      ['24:01', '10:60', '10:5', '13:00 PM', '10:00+15:00', '09:00-10:00', '10:00 IST', '10:00 11:00', 'a@b 10:00'],
    ],
  ])('%s', (expected, texts) => {
    expect(texts.map((text) => [text, iso(text)])).toEqual(texts.map((text) => [text, expected]));
  });

  test('a date of numbers that is not year-first goes by the order, and needs one', () => {
    for (const text of ['02/03/2031', '2.3.31', '2-3-2031', 'Sun 2. 3. 2031', '2/3/31, 0:00']) {
      expect([iso(text, { order: 'dmy' }), iso(text, { order: 'mdy' })]).toEqual(['2031-03-02', '2031-02-03']);
      expect(() => asDate(text)).toThrow(`asDate needs the option "order", "dmy" or "mdy", to read "${text}"`);
    }
    expect(iso('15/01/2031', { order: 'mdy' })).toBeNull();
  });

  test.each(['de', 'es', 'fr', 'it', 'pt', 'nl', 'sv', 'fi', 'pl', 'cs', 'hu', 'ru', 'tr', 'el', 'ca', 'en-GB'])(
    'reads what Intl writes in %s, and English too',
    (locale) => {
      for (const dateStyle of ['full', 'long', 'medium']) {
        const { format } = new Intl.DateTimeFormat(locale, { dateStyle, timeZone: 'UTC' });
        for (let month = 0; month < 12; month++) {
          const date = new Date(Date.UTC(2031, month, 4));
          expect([format(date), asDate(format(date), { locale, order: 'dmy' })]).toEqual([format(date), date]);
        }
      }
      expect(iso('5 October 2031', { locale })).toBe('2031-10-05');
    },
  );

  const LOCALES =
    `en-US en-GB en-CA en-IN ar-EG bg bn ca cs da de de-CH el es es-MX et fi fr fr-CA he hi hr hu id it ja ko lt lv
    nb nl pl pt pt-PT ro ru sk sl sr sv tr uk vi zh zh-TW`.split(/\s+/);
  const STYLES = [
    {},
    { dateStyle: 'full', timeStyle: 'medium' },
    { dateStyle: 'long', timeStyle: 'long' },
    { dateStyle: 'short', timeStyle: 'medium' },
  ];

  test.each(LOCALES)('gives back the date and the time that Intl writes in %s', (locale) => {
    const parts = new Intl.DateTimeFormat(locale).formatToParts().filter(({ type }) => /day|month|year/.test(type));
    const order = parts.map(({ type }) => type[0]).join('');
    for (const style of STYLES) {
      for (let n = 0; n < 24; n++) {
        const date = new Date(Date.UTC(2031, n, 1 + ((5 * n) % 28), (7 * n) % 24, n, n + 3));
        const text = date.toLocaleString(locale, { ...style, timeZone: 'UTC' });
        expect([text, asDate(text, { locale, order })]).toEqual([text, date]);
      }
    }
  });

  test('a year in another calendar is converted or refused', () => {
    const date = new Date(Date.UTC(2032, 1, 29, 14, 7, 9));
    const read = (locale, order) => asDate(date.toLocaleString(locale, { timeZone: 'UTC' }), { locale, order });
    expect([read('th', 'dmy'), read('fa', 'ymd')]).toEqual([date, null]);
  });

  test('a locale only adds names', () => {
    expect(['5 Mar 2031', '5 marras 2031'].map((text) => iso(text, { locale: 'fi' }))).toEqual([
      '2031-03-05',
      '2031-11-05',
    ]);
    expect(iso('13.07.31', { locale: 'da', order: 'mdy' })).toBeNull();
  });

  test('the region of a locale gives the order, unless that is given', () => {
    const read = (locale, order) => iso('02/03/31', { locale, order });
    expect(['en-US', 'en-GB', 'es-419', 'sr-Latn-RS', 'ja-JP'].map((locale) => read(locale))).toEqual([
      '2031-02-03',
      '2031-03-02',
      '2031-03-02',
      '2031-03-02',
      '2002-03-31',
    ]);
    expect(read('en-US', 'dmy')).toBe('2031-03-02');
    for (const locale of ['en', 'de-u-nu-latn', 'ja-JP'])
      expect(() => asDate('02/03/2031', { locale })).toThrow('"order"');
  });

  test('ISO 8601 reads the same after a space, which takes the slow way', () => {
    const days = fc.sample(fc.date({ min: new Date('0000-01-01'), max: new Date('9999-12-31'), noInvalidDate: true }));
    const forms = (text) => [
      text,
      text.slice(0, 10),
      text.slice(0, 19),
      text.replace('T', ' '),
      `${text.slice(0, 8)}31`,
    ];
    const texts = days.flatMap((day) => forms(day.toISOString()));
    expect(texts.map(asDate)).toEqual(texts.map((text) => asDate(` ${text}`)));
  });

  test('ymd puts a short year first', () => {
    expect(['31/1/2', '31-Jan-02', '02/01/2031'].map((text) => iso(text, { order: 'ymd' }))).toEqual([
      '2031-01-02',
      '2031-01-02',
      null,
    ]);
  });

  test('reads what a Date writes', () => {
    const dates = fc.date({ min: new Date('1000-01-02'), max: new Date('9999-01-01'), noInvalidDate: true });
    fc.assert(
      fc.property(dates, (date) => {
        expect(asDate(date.toISOString())).toEqual(date);
        date.setUTCMilliseconds(0);
        expect(asDate(date.toUTCString())).toEqual(date);
        expect(asDate(date.toLocaleString('en-US', { timeZone: 'UTC' }), { order: 'mdy' })).toEqual(date);
      }),
    );
  });

  test('gives a valid date or null for any text', () => {
    const texts = fc.sample(stringOf([..."0123 :-+/.,@'tz", '12', '2031', 'jan', 'mon', 'pm', 'utc'], 9), 5000);
    expect(texts.filter((text) => Number.isNaN(asDate(text, { order: 'dmy' })?.getTime()))).toEqual([]);
  });

  test.each([{ order: 'ydm' }, { locale: 'xx' }, { locale: 'no such' }, { locale: 5 }])('%j is refused', (options) => {
    expect(() => asDate(null, options)).toThrow(`Option "${Object.keys(options)}" must be`);
  });
});

test.each([
  ['Jan 5, 2031 10:30-05:00', '2031-01-05T15:30Z'],
  ['2031/03/05 03:30-05:00', '2031-03-05T08:30Z'],
  ['10:30 -05:00 5 Jan 2031', '2031-01-05T15:30Z'],
  ['Mar 2031 UTC', '2031-03-01'],
  ['Mar 05/31', '2031-03-05'],
  ['Mar 25-03', '2003-03-25'],
  ['5 Mrz 2031', '2031-03-05'],
])('%s is no span, and no unknown word', (text, date) => {
  expect(asDate(text, { locale: 'de' })).toEqual(new Date(date));
});

test('a weekday at the end can start like a month', () => {
  expect(asDate('2031. jan. 15., Sze', { locale: 'hu' })).toEqual(new Date('2031-01-15'));
});
