import { version } from '../package.json';
import { expectFailure, run, save, shell, shellTest } from './support/command';

const lines = (list) => list.replaceAll('|', '\n') + '\n';

const ORDERS = [
  ['', 'a10|A2|a1', 'a1|A2|a10'],
  ['-', 'a10||a9|a9', '|a9|a9|a10'],
  ['-V', '1.10|1.10-rc1|v1.9', 'v1.9|1.10-rc1|1.10'],
  ['--kind semver', '1.0.0-b3|1.0.0-b12|latest', 'latest|1.0.0-b12|1.0.0-b3'],
  ['--kind debian', '1:0.1|2.0|2.0~1', '2.0~1|2.0|1:0.1'],
  ['--paths', 'a (2).txt|a.txt', 'a.txt|a (2).txt'],
  ['--directories first', 'a|b/', 'b/|a'],
  ['--paths --directories=last', 'a/|b', 'b|a/'],
  ['--ordinal', 'a|B', 'B|a'],
  ['--leading-zeros first', '1|01', '01|1'],
  ['--eager-zeros', '003A|3B', '3B|003A'],
  ['--signed', '-1|-2|x-2|x-1', '-2|-1|x-1|x-2'],
  ['--signed=anywhere', 'x-1|x-2', 'x-2|x-1'],
  ['--decimal , --thousands .', '1.000|2,5|2,25', '2,25|2,5|1.000'],
  ['--exponent', '1e3|20', '20|1e3'],
  ['--header', 'name|b|a', 'name|a|b'],
  ['-b', '  b|\tc|a', 'a|  b|\tc'],
  ['-k2', 'a   10 x|b 9 z| c\t9 y|d', 'd| c\t9 y|b 9 z|a   10 x'],
  ['-k2,2', 'b 9 a|a 9 z|c 1', 'c 1|a 9 z|b 9 a'],
  ['-t, -k2,3', 'a,1,10,a|c,1,9,a|b,1,9,z|z,,5|y', 'y|z,,5|b,1,9,z|c,1,9,a|a,1,10,a'],
  ['-t , -k3,3 -k 2,2', 'a,2,x|b,1,xx|c,10,x', 'a,2,x|c,10,x|b,1,xx'],
  ['-t, -k2', 'a,a|b, b', 'b, b|a,a'],
  ['-bt, -k2', 'b, b|a,a', 'a,a|b, b'],
  ['-t \\t -k2', 'a a\t2|b b\t1', 'b b\t1|a a\t2'],
  ['-t →→ -k2', 'a→→2|b→→1', 'b→→1|a→→2'],
];

test.each([
  ...ORDERS,
  ['-r', 'a2|a10', 'a10|a2'],
  ['-u', 'b|a|b|A', 'a|A|b'],
  ['-u --no-tie-break', 'A01|a1|a2', 'A01|a2'],
  ['-u -k1,1', 'a z|b y|a x', 'a z|b y'],
  ['-s -k1,1', 'b 1|a z|a x', 'a z|a x|b 1'],
  ['-Vru', '1.0-rc1|1.0|1.0', '1.0|1.0-rc1'],
  ['--header -ru', 'a|a|b', 'a|b|a'],
  ['--locale sv', 'ä|z', 'z|ä'],
])('alphadecimal %s', (flags, input, output) => {
  expect(run(flags.split(' ').filter(Boolean), lines(input))).toMatchObject({
    status: 0,
    stdout: lines(output),
    stderr: '',
  });
});

shellTest.each(ORDERS)('alphadecimal --keys %s | sort | cut gives the same order', (flags, input, output) => {
  const keyed = run(['--keys', ...flags.split(' ').filter(Boolean)], lines(input)).bytes;
  expect(shell(`LC_ALL=C sort ${save('keyed', keyed)} | cut -f2-`).stdout).toBe(lines(output));
});

test('-z ends lines in NUL, and leaves CR and LF alone', () => {
  expect(run(['-z'], 'b\r\n10\0a\r\0b\r\n9').stdout).toBe('a\r\0b\r\n9\0b\r\n10\0');
  expect(run(['-z', '--keys'], 'a\0b\0').stdout).toBe('G\ta\0H\tb\0');
});

test('files and standard input are sorted together', () => {
  expect(run([save('one', 'c\n'), '-', '--', save('-two', 'a')], 'b').stdout).toBe('a\nb\nc\n');
});

test.each([[[]], [['--header']], [['--keys']], [['-c']]])('no input gives no output with %j', (flags) => {
  expect(run(flags)).toMatchObject({ status: 0, stdout: '', stderr: '' });
});

describe('-c', () => {
  test.each([
    [[], 'a2|a2|a10'],
    [['-r'], 'a10|a2'],
    [['--header'], 'z|a|b'],
  ])('passes with %j', (flags, input) => {
    expect(run(['-c', ...flags], lines(input))).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  test.each([
    [[], 'a|a10|a2|a1', 'standard input:3: out of order: a2'],
    [['-u'], 'é|é', 'standard input:2: repeated: é'],
    [['--header'], 'z|b|a', 'standard input:3: out of order: a'],
    [[], 'b|a\x1b[2J', 'standard input:2: out of order: a\\x1b[2J'],
    [['-', save('next', 'a\n')], 'b', 'next:1: out of order: a'],
  ])('names the first line out of order with %j', (flags, input, message) => {
    const stderr = `alphadecimal: ${message}\n`;
    expect(run(['-c', ...flags], lines(input))).toMatchObject({ status: 1, stdout: '', stderr });
  });
});

test('--help fits one screen', () => {
  const rows = run(['--help']).stdout.split('\n');
  expect(rows).toContain('Examples:');
  expect(rows.length).toBeLessThanOrEqual(24);
  expect(rows.filter((row) => row.length > 80)).toEqual([]);
});

test('--version', () => expect(run(['--version']).stdout).toBe(`${version}\n`));

test.each([
  [['absent.txt'], 'absent.txt: no such file or directory'],
  [['--keys', '-', 'absent.txt'], 'absent.txt: no such file or directory'],
  [['two\nlines'], 'two\\x0alines: no such file'],
  [['.'], '.: is a directory'],
  [['--nope'], "Unknown option '--nope'. See --help"],
  [['-rx'], "Unknown option '-x'"],
  [['-k'], 'argument missing'],
  [['-t', '-r'], 'ambiguous'],
  [['-k0'], '-k takes N or N,M'],
  [['-k3,2'], 'but got "3,2"'],
  [['-k2n'], 'but got "2n"'],
  [['-t', ''], '-t needs a separator'],
  [['--locale', 'sv_SE'], /language tag.*"sv_SE"/],
  [['--locale', 'xx'], 'Unknown locale "xx"'],
  [['--locale', 'sv', '--ordinal'], /locale.*cannot go with.*ordinal/],
  [['--decimal', ';'], /decimal.*but got ";"/],
  [['-V', '--signed'], /signed.*cannot go with.*version/],
  [['-V', '--paths'], '-V cannot go with --paths'],
  [['--keys', '-r'], 'give -r to the sort'],
  [['--keys', '-u'], 'give -u to the sort'],
  [['--keys', '-c'], '--keys cannot go with --check'],
  [['--keys', '--locale', 'sv'], 'a locale has no keys'],
])('%j fails with one line', (args, message) => expectFailure(run(args, 'a\n'), message));
