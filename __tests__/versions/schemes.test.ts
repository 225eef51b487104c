import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createComparator, createSortKey, searchRange, sort } from 'alphadecimal';
import * as versions from 'alphadecimal/versions';
import fc from 'fast-check';
import { anyValue, directions } from '../support/arbitraries';
import { lines, passedWith, run } from '../support/command';
import { isInCycle, JUDGED, judgeOf, withThirdLabels } from '../support/judges';
import { expectAscending, expectSameOrder, plainOrder } from '../support/pairs';
import { LABELS } from '../support/version-labels';
import { FEWEST_IN_LONG_LIST } from '../support/ways';

const { apk, composer, conda, gem, gradle, maven, nuget, python, rpm } = versions;

const verdictOf = (order) => '<=>'[Math.sign(order) + 1];

describe.each(JUDGED.map((name) => versions[name]))('$name', (kind) => {
  const label = LABELS[kind.name];
  const judge = judgeOf(kind.name);

  (judge ? test : test.skip)('agrees with its own code on every pair, outside the cycles of that', () => {
    // Gradle takes a number of more than 63 bits for a word, and docs/order.md says that we do not follow it there.
    const isJudged = (text) => text !== '' && !(kind === gradle && /\d{19}/.test(text));
    const labels = [...new Set(fc.sample(label, 800))].filter(isJudged);
    const hasCycles = kind === maven || kind === gradle;
    const verdicts = judge(withThirdLabels(kind.name, labels));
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

  test('has the order that was recorded from its own code', () => {
    const recorded = readFileSync(join(__dirname, `../support/judged/${kind.name}.txt`), 'utf8');
    const [refused, ...ascending] = recorded
      .split('\n')
      .slice(0, -1)
      .map((line) => line.split(' ').filter(Boolean));
    const key = createSortKey({ kind, tieBreak: false });
    expect(ascending.flat().length).toBeGreaterThanOrEqual(200);
    expect([...refused, ...ascending.flat()].filter((each) => key(each).startsWith('!'))).toEqual(refused);
    expectAscending(ascending, createComparator({ kind, tieBreak: false }));
  });
});

describe.each(Object.values(versions).filter((exported) => exported.keyOf))('$name', (kind) => {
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

  test('sort makes the key of each label in a short list once, and has the order of the comparator', () => {
    const values = fc.array(fc.oneof(anyLabel, anyValue(label)), { maxLength: FEWEST_IN_LONG_LIST - 1, size: 'max' });
    for (const [list, tieBreak, direction] of fc.sample(fc.tuple(values, fc.boolean(), directions), 12)) {
      const keyOf = jest.fn(kind.keyOf);
      const rows = list.map((value) => [value]);
      const options = { ...direction, by: 0, kind, tieBreak };
      expect(sort(rows, { ...options, kind: { ...kind, keyOf } })).toEqual(rows.toSorted(createComparator(options)));
      const labels = keyOf.mock.calls.flat();
      expect(labels).toEqual([...new Set(labels)]);
    }
  });

  // Nothing here is timed, but at this size quadratic work would not finish.
  test.each(['0', '7', '.0', '.1', '-1', 'a', ' ', '+a', '.a', '-', '_p', '.'])('a long run of %j', (unit) => {
    const labels = ['.2', '.10'].map((last) => `1${unit.repeat(200_000)}${last}`);
    expect(createComparator({ kind })(...labels)).toBeLessThan(0);
    expect(() => versions.parseVersion(labels[0], kind)).not.toThrow();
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
  [
    apk,
    [
      '1.0_x',
      '1.0-1',
      '1_rc',
      '1',
      '1.0_alpha_rc',
      '1.0_alpha',
      '1.0_alpha0',
      '1.0_alpha_p',
      '1.0_beta',
      '1.0_pre',
      '1.0_rc1-r1',
      ['1.0', '01.0'],
      '1.0-r0',
      '1.0-r10',
      '1.0~0f',
      '1.0~a',
      '1.0_cvs',
      '1.0_svn',
      '1.0_git9',
      '1.0_hg',
      '1.0_p1-r0',
      '1.0a',
      '1.0p1-r2',
      '1.0p2',
      '1.0.0',
      '1.00',
      '1.010',
      '1.02',
      '1.1',
      '1.9',
      '1.10',
    ],
  ],
  [
    nuget,
    [
      '1.0-01',
      '1.0.0.0.0',
      'v1',
      '1.0--2',
      '1.0--1',
      ['1.0-0', '1.0--0'],
      '1.0-9',
      '1.0-2147483647',
      '1.0-10000000000',
      '1.0-2147483648',
      ['1.0.0-BETA', '1-beta+x'],
      '1.0-beta.2',
      '1.0-beta.a',
      '1.0-beta10',
      '1.0-beta2',
      ['1.0', ' 1.00.0.0 '],
      '1.0.0.1-alpha',
    ],
  ],
  [
    gem,
    [
      'v1',
      ['', '0'],
      '6.2.1-1',
      '6.2.1.rc2',
      '6.2.1.x.0.a',
      ['6.2.1.x', '6.2.1.0.x.0'],
      '6.2.1.x.0.1',
      ['6.2.1', ' 6.2.1.0\n'],
    ],
  ],
  [
    composer,
    [
      'main',
      ['dev-main', 'master'],
      '1.0-dev',
      'v1.0-beta2',
      '1.0-RC1',
      ['1.0', '1.0-stable', '1.0 as 2.0'],
      '1.0-p1',
      '1.x-dev',
    ],
  ],
  [
    conda,
    ['1..3', '1.3dev', '1.3_', '1.3a1', '1.3k', ['1.3', '0!1_3.0'], '1.3+1', '1.3.post1', '1.3.1', '1.3post', '1!0.2'],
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
