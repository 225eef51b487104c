import { asDuration } from '../../src/by';

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];

test.each([
  [0, ['0s', '-0s', '0:00', 'PT0S', 'just now', 'now']],
  [0.25, ['250us', '250µs', '250 μs', '250,000ns', '.25 ms']],
  [1100, ['1.1s', '1s100ms', '1,100 milliseconds', '0:01.1', 'PT1,1S', '١.١s']],
  [MINUTE, ['1m', '1M', '1 min.', '60 secs', 'About a minute ago', 'a minute', '1:00', 'PT1M']],
  [187 * SECOND, ['3:07', '03:07', '0:03:07', '3m 7s', '3 minutes and 7 seconds']],
  [1.5 * HOUR, ['1h30m', ' 1 H\u00a030 MIN\n', '1.5 hours', '90:00', 'PT1H30M', '1 hour, 30 minutes ago']],
  [-1.5 * HOUR, ['-1h30m', '−1:30:00', '-PT90M', '-1 day, 22:30:00', '-1 days +22:30:00']],
  [DAY + 2 * HOUR + 184 * SECOND, ['1-02:03:04', '1.02:03:04', '26:03:04', '1 day, 2:03:04', 'P1DT2H3M4S']],
  [4 * DAY + 2 * HOUR, ['4 days 02:00:00', '4d 2h', '4d2h']],
  [DAY, ['yesterday', 'a day ago', 'P1D']],
  [21 * DAY, ['3 weeks', '3w', 'P3W', '3 weeks ago']],
  [371 * DAY, ['1y6d', 'P1Y6D', '12 months 6 days', '1 year 0 mons 6 days']],
  [5 * (365 / 12) * DAY, ['P5M', '5mo', '5 months']],
  [
    null,
    ['', '5', '1.5', '-', 'n/a', 'never', 'am', 'ago', 'h', 'P', 'PT', 'P1DT', 'P1.2.3D', '1h 30', '1h x', '5 kg'],
  ],
  [null, ['3:7', '3:60', '1:60:00', '1-02:03', '5m-10m', '1:2:3:4', '2031-01-05', '5 pm', 'constructor']],
])('%p', (milliseconds, texts) => {
  expect(texts.map((text) => [text, asDuration(text)])).toEqual(texts.map((text) => [text, milliseconds]));
});

test('vague ages have their places', () => {
  const ages = [
    'Less than a second ago',
    '1 second ago',
    'a few seconds ago',
    'last week',
    'over 1 year ago',
    'almost 2 years ago',
    '2 years ago',
  ];
  expect(ages.map(asDuration)).toEqual([999, SECOND, 3 * SECOND, 7 * DAY, 365 * DAY, 730 * DAY - 1, 730 * DAY]);
});

test('a decimal comma', () => expect(asDuration('1,5 h', { decimal: ',' })).toBe(1.5 * HOUR));
