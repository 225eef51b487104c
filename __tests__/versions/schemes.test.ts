import { createComparator, createSortKey, searchRange, sort } from 'alphadecimal';
import { gradle, maven, python, rpm, tag } from 'alphadecimal/versions';
import fc from 'fast-check';
import { anyValue, directions, stringOf, UNITS } from '../support/arbitraries';
import { lines, passedWith, run } from '../support/command';
import { judgeOf } from '../support/judges';
import { expectAscending, expectSameOrder, plainOrder } from '../support/pairs';

const oneOf = (list) => fc.constantFrom(...list.split(' '));
const maybe = (...parts) =>
  fc.oneof(
    fc.constant(''),
    fc.tuple(...parts).map((all) => all.join('')),
  );
const NUMBER = oneOf('0 0 1 1 2 01 10 33 34 999999999 1000000000');
const labelsOf = (units) =>
  fc.tuple(oneOf('1 1 1.0 1.1 0 2 '), stringOf(units.split(' '), 4)).map((parts) => parts.join(''));
const SEPARATOR = oneOf('  . - _');

const LABELS = {
  python: fc
    .tuple(
      oneOf('     v V 0! 1!'),
      oneOf('1 1 1.0 1.0.0 01 1.1 0 1.0.1 1.99999999999999999999'),
      maybe(SEPARATOR, oneOf('a A alpha b beta c rc RC pre preview'), SEPARATOR, maybe(NUMBER)),
      maybe(SEPARATOR, oneOf('post POST rev r -'), SEPARATOR, maybe(NUMBER)),
      maybe(SEPARATOR, oneOf('dev DEV'), SEPARATOR, maybe(NUMBER)),
      maybe(maybe(oneOf('+ + + .'), stringOf([...'aA01._-', '10'], 3))),
    )
    .map((parts) => parts.join('')),
  maven: labelsOf(
    '. . - - 0 1 2 10 01 a b m alpha beta M rc CR snapshot ga final release sp jre x _ é É ! 10000000000',
  ),
  gradle: labelsOf('. . - - _ + 0 1 2 10 01 a A dev DEV rc RC snapshot final ga release sp jre é ~ 10000000000'),
  rpm: labelsOf('. . - - : ~ ^ _ + 0 1 2 10 01 a A b rc é 99999999999999999999'),
  tag: stringOf(UNITS.tag),
};

const verdictOf = (order) => '<=>'[Math.sign(order) + 1];

/** Whether the judge's verdict on two labels contradicts what it says of each and a third one. */
function isInCycle(verdicts, a, b) {
  return verdicts[a].split('').some((_, c) => {
    const steps = verdicts[a][b] + verdicts[b][c] + verdicts[c][a];
    return steps !== '===' && !(steps.includes('<') && steps.includes('>'));
  });
}

/** Maven's cycles run through the start that two labels share, and Gradle's through another spelling. */
const thirdLabels = (label) => [
  label.toUpperCase(),
  label.toLowerCase(),
  ...[...label].map((_, n) => label.slice(0, n)),
];

describe.each([python, maven, gradle, rpm])('$name', (kind) => {
  const label = LABELS[kind.name];
  const judge = judgeOf(kind.name);

  (judge ? test : test.skip)('agrees with its own code on every pair, outside the cycles of that', () => {
    const labels = [...new Set(fc.sample(label, 600))].filter(Boolean);
    const hasCycles = kind === maven || kind === gradle;
    const verdicts = judge(hasCycles ? [...new Set([...labels, ...labels.flatMap(thirdLabels)])] : labels);
    const keys = labels.map(createSortKey({ kind, tieBreak: false }));
    const wrong = labels.flatMap((a, i) =>
      labels.flatMap((b, j) => {
        const isInvalid = keys[i].startsWith('!') || keys[j].startsWith('!');
        const ours = isInvalid ? '?' : verdictOf(plainOrder(keys[i], keys[j]));
        return ours === verdicts[i][j] || (hasCycles && isInCycle(verdicts, i, j)) ? [] : `${a} ${ours} ${b}`;
      }),
    );
    expect(labels.length).toBeGreaterThan(300);
    expect(wrong.slice(0, 10)).toEqual([]);
  });
});

describe.each([python, maven, gradle, rpm, tag])('$name', (kind) => {
  const label = LABELS[kind.name];
  const anyLabel = fc.oneof(label, label, fc.string({ unit: 'binary', maxLength: 3 }));

  test('keys are printable and in the order of the comparator', () => {
    fc.assert(
      fc.property(fc.array(anyLabel, { minLength: 12 }), fc.boolean(), (labels, tieBreak) => {
        const key = createSortKey({ kind, tieBreak });
        for (const each of labels) expect(key(each)).toMatch(/^(?!~~)[!-~]+$/);
        expectSameOrder(labels, (a, b) => plainOrder(key(a), key(b)), createComparator({ kind, tieBreak }));
      }),
    );
  });

  test('sort has the order of the comparator, also as a column', () => {
    const values = fc.array(fc.oneof({ arbitrary: anyLabel, weight: 30 }, anyValue(label)), {
      minLength: 250,
      maxLength: 300,
    });
    for (const [list, tieBreak, direction] of fc.sample(
      fc.tuple(fc.oneof(values, fc.array(label, { minLength: 250 })), fc.boolean(), directions),
      12,
    )) {
      const rows = list.map((value, n) => [value, n % 2, n]);
      const options = { ...direction, by: [{ by: 0, kind, tieBreak }, 1] };
      expect(sort(rows, options).map((row) => row[2])).toEqual(
        rows.toSorted(createComparator(options)).map((row) => row[2]),
      );
    }
  });

  // Nothing here is timed, but at this size quadratic work would not finish.
  test.each(['0', '7', '.0', '.1', '-1', 'a', ' ', '+a', '.a', '-'])('a long run of %j', (unit) => {
    const labels = ['.2', '.10'].map((last) => `1${unit.repeat(200_000)}${last}`);
    expect(createComparator({ kind })(...labels)).toBeLessThan(0);
    expect(plainOrder(...labels.map(createSortKey({ kind })))).toBe(-1);
  });

  test('refuses the options that SemVer refuses, and has no range for a prefix', () => {
    for (const other of [{ alpha: 'ordinal' }, { locale: 'sv' }, { leadingZeros: 'first' }, { decimal: '.' }]) {
      expect(() => createComparator({ kind, ...other })).toThrow('cannot go with kind');
      expect(createComparator({ ...other, by: [{ by: String, kind }] })('1.9', '1.10')).toBeLessThan(0);
    }
    expect(() => searchRange('1', { kind })).toThrow(`With kind "${kind.name}"`);
  });
});

test.each([
  [
    python,
    [
      '',
      '1..0',
      'latest',
      '0',
      '1.0.dev1',
      '1.0a1.dev1',
      ['1.0a1', 'v1.0.0-ALPHA.1'],
      '1.0a1.post1',
      '1.0rc1',
      ['1.0', '1', ' 1.0.0\n'],
      '1.0+a',
      '1.0+a.1',
      '1.0+1',
      '1.0.post0.dev1',
      ['1.0.post1', '1.0-1'],
      '1.0.1',
      '2.0',
      '1!0.5',
    ],
  ],
  [
    maven,
    [
      '1.0-alpha',
      '1.0.M1',
      '1.0.CR1',
      '1.0-SNAPSHOT',
      ['1.0', '1', '1.0.Final', '1-ga'],
      '1.0-sp1',
      '1.0-jre',
      '1.0-1',
      '1.0.1',
    ],
  ],
  [
    gradle,
    [
      '1.0-dev',
      '1.0-B',
      '1.0-a',
      '1.0-zeta',
      ['1.0-rc1', '1.0.RC.1'],
      '1.0-rc2',
      '1.0-SNAPSHOT',
      '1.0-final',
      '1.0-sp',
      '1.0',
      '1.0.0',
    ],
  ],
  [rpm, ['1.0~rc1-1', ['1.0', '0:1.00', '1_0'], '1.0-~', '1.0-1', '1.0^git1', '1.0a', '1.0.0', '1:0.9-1']],
])('a known list in $name', (kind, ascending) =>
  expectAscending(ascending, createComparator({ kind, tieBreak: false })),
);

test('the cycles are settled as the manual says', () => {
  expectAscending(['1.0.alpha.1', '1', '1-sp'], createComparator({ kind: maven }));
  expectAscending(['1-rc1', '1-RC2'], createComparator({ kind: gradle, tieBreak: false }));
});

test('the command takes a scheme, with -u, -c and --keys', async () => {
  expect(await run('--kind maven', lines('1.0-sp1|1.0|1.0.CR1'))).toMatchObject(
    passedWith(lines('1.0.CR1|1.0|1.0-sp1')),
  );
  expect(await run('--kind python -u --no-tie-break', lines('1.0|1!0|1.0.0'))).toMatchObject(
    passedWith(lines('1.0|1!0')),
  );
  expect((await run('--kind gradle -c', lines('1.0|1.0-rc1'))).status).toBe(1);
  expect((await run('--kind rpm --keys', '1:2-3\n')).stdout).toBe(`${createSortKey({ kind: rpm })('1:2-3')}\t1:2-3\n`);
});
