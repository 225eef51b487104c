import { version } from '../../package.json';
import { FLAGS } from '../../src/cli/arguments/flags';
import { expectFailure, lines, passedWith, run, save, shell, shellTest } from '../support/command';
import CELL_CASES from '../support/cell-cases.json';
import CASES from '../support/command-cases.json';
import DEFAULT_CASES from '../support/default-cases.json';
import FLAG_CASES from '../support/flag-cases.json';
import GUESS_CASES from '../support/guess-cases.json';
import HABIT_CASES from '../support/habit-cases.json';

test.each([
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
  ['-k 02,002', 'a 10|b 9', 'b 9|a 10'],
  ['-k2,2', 'b 9 a|a 9 z|c 1', 'c 1|a 9 z|b 9 a'],
  ['-t, -k2,3', 'a,1,10,a|c,1,9,a|b,1,9,z|z,,5|y', 'y|z,,5|b,1,9,z|c,1,9,a|a,1,10,a'],
  ['-t , -k3,3 -k 2,2', 'a,2,x|b,1,xx|c,10,x', 'a,2,x|c,10,x|b,1,xx'],
  ['-t, -k2', 'a,a|b, b', 'b, b|a,a'],
  ['-bt, -k2', 'b, b|a,a', 'a,a|b, b'],
  ['-t \\t -k2', 'a a\t2|b b\t1', 'b b\t1|a a\t2'],
  ['-t →→ -k2', 'a→→2|b→→1', 'b→→1|a→→2'],
  ['-r', 'a2|a10', 'a10|a2'],
  ['-u', 'b|a|b|A', 'a|A|b'],
  ['-u --no-tie-break', 'A01|a1|a2', 'A01|a2'],
  ['-u -k1,1', 'a z|b y|a x', 'a z|b y'],
  ['-s -k1,1', 'b 1|a z|a x', 'a z|a x|b 1'],
  ['-Vru', '1.0-rc1|1.0|1.0', '1.0|1.0-rc1'],
  ['--header -ru', 'a|a|b', 'a|b|a'],
  ['--locale sv', 'ä|z', 'z|ä'],
  ['-n', '10|x|-1.5|\t+2 b|.5|2.0 a|1e3', '-1.5|x|.5|1e3|\t+2 b|2.0 a|10'],
  ['-n', '10000000000000000001|1e0|9999999999999999999|5', '1e0|5|9999999999999999999|10000000000000000001'],
  ['-n', '5 img10|5 img2', '5 img2|5 img10'],
  ['-nu', '1.0|01|2|1', '1.0|2'],
  ['-n --decimal , --thousands .', '1.000|2,5|2,25', '2,25|2,5|1.000'],
  ['-g', '1e3|inf|20|x|-1E-2|-inf', 'x|-inf|-1E-2|20|1e3|inf'],
  ['-h', '1K a|x|2 MB b|10 Photos|5\tG|1,000', 'x|5\tG|10 Photos|1,000|1K a|2 MB b'],
  ['-h', '2\t100|3|4 2024', '2\t100|3|4 2024'],
  [
    '-hs',
    '2K|9 k|8 MB.txt|7years|6 K-pop|5 MB, big|0,500K|1234,567',
    '6 K-pop|7years|8 MB.txt|9 k|0,500K|1234,567|2K|5 MB, big',
  ],
  ['-h -t;', '5 100;a|31;b', '31;b|5 100;a'],
  [
    '-gu',
    '1e-5000|10e-5001|2e-99999999999|-1e-5000|-1e-6000|0|1e-999|1e-1000|1e-1001',
    '-1e-5000|-1e-6000|0|2e-99999999999|1e-5000|1e-1001|1e-1000|1e-999',
  ],
  [
    '-gu',
    'inf|1e5000|1e998|9e997|-1e5000|-1e999|1.00000000000000001e0|1',
    '-1e5000|-1e999|1|1.00000000000000001e0|9e997|1e998|1e5000|inf',
  ],
  ['-k2Mr', 'a jan|b x|c  MARCH', 'c  MARCH|a jan|b x'],
  ['-du', 'é-b|éb|-z', 'é-b|-z'],
  ['-k1.2,1.2', '😀b|za', 'za|😀b'],
  ['--csv -k2.2n', 'h,i|a,x10|b,y9', 'h,i|b,y9|a,x10'],
  ['--ke 2 --sort=mon --uniq', 'a feb|b jan|c jan', 'b jan|a feb'],
  ['--ord --lead first', 'a|B', 'B|a'],
  ['-hr', 'x|1K|1M', '1M|1K|x'],
  ['-h --decimal ,', '1,5G|1,25G', '1,25G|1,5G'],
  ['-f --ordinal', 'B|a|A', 'A|a|B'],
  ['-fu', 'É|é|e', 'e|É'],
  ['-fs', 'A|a|A', 'A|a|A'],
  ['-r -k1,1n', '10 a|9 a|9 b', '9 b|9 a|10 a'],
  ['-n -k1,1r -k2,2', 'a 1.5|b 1|a 1.25', 'b 1|a 1.25|a 1.5'],
  ['-V -k1b,1', '1.0-rc|1.0', '1.0|1.0-rc'],
  ['--decimal . -k1,1V', '1.10|1.9', '1.9|1.10'],
  ['--version-sort --reverse', '1.0-rc|1.0', '1.0|1.0-rc'],
  ['--numeric-sort --ignore-case', '1.5|1.25', '1.25|1.5'],
  ['--general-numeric-sort', '1e3|20', '20|1e3'],
  ['--human-numeric-sort --merge', '2K|1M', '2K|1M'],
  ['--sort=human-numeric', '1M|2K', '2K|1M'],
])('alphadecimal %s', async (flags, input, output) => {
  expect(await run(flags, lines(input))).toMatchObject(passedWith(lines(output)));
});

test.each([...CASES, ...FLAG_CASES, ...CELL_CASES, ...GUESS_CASES, ...HABIT_CASES, ...DEFAULT_CASES])(
  '$name',
  async ({ args, input, output, status = 0, message, bytes, orTold }) => {
    const encoding = bytes ? 'latin1' : 'utf8';
    const result = await run([...args, save('input', Buffer.from(input, encoding))]);
    // Such a case allows any output that comes with a warning.
    if (orTold && result.stderr.includes('warning')) return expect(result.status).toBe(0);
    expect(result).toMatchObject({
      status: status ?? result.status,
      stderr: message ? expect.stringContaining(message) : '',
    });
    if (output !== undefined) expect(result.bytes.toString(encoding)).toBe(output);
  },
);

describe('-m', () => {
  test.each([
    ['-m', 'a1|a10', 'a2|a10|b', 'a1|a2|a10|a10|b'],
    ['-mu', 'a1|a10', 'a2|a10|b', 'a1|a2|a10|b'],
    ['-msr -k1,1', 'b 1|a 2', 'b 2|a 1', 'b 1|b 2|a 2|a 1'],
    ['-m --header', 'z|b', 'a', 'z|a|b'],
    ['-m --csv', 'n|"b"', 'n|a|c', 'n|a|"b"|c'],
    ['-m', 'c|a', 'b', 'b|c|a'],
  ])('%s', async (flags, first, second, output) => {
    expect(await run(`${flags} - ${save('second', lines(second))}`, lines(first), 3)).toMatchObject(
      passedWith(lines(output)),
    );
  });

  test('files of many batches', async () => {
    const numbers = (step, start) => Array.from({ length: 60_000 / step }, (_, n) => `${n * step + start}\n`).join('');
    expect((await run(['-m', save('odd', numbers(2, 1)), save('even', numbers(2, 0))])).stdout).toBe(numbers(1, 0));
  });
});

describe('warnings', () => {
  test.each([
    ['-t; -k2', 'a,1|b,2', 'no line has the separator ";"'],
    ['--csv -t;', 'a,1|b,2', 'no line has the separator ";"'],
    ['-t, -k1', '"a, b",1|"c, d",2', 'look quoted.*--csv'],
    ['', 'a;"b|c";2', 'look quoted.*--csv'],
  ])('%j warns once, and changes nothing', async (flags, input, warning) => {
    const stderr = expect.stringMatching(new RegExp(`^alphadecimal: warning: .*${warning}.*\\n$`));
    expect(await run(flags, lines(input), 5)).toMatchObject({ status: 0, stdout: lines(input), stderr });
  });

  test.each([
    ['-t,', 'a|b,2'],
    ['-t,', '"Sly" Fox,1|5" disk,2'],
    ['', '"Heroes"|"Yes", she said|{"a":1,"b":2}'],
  ])('%j has none for %j', async (flags, input) => {
    expect(await run(flags, lines(input))).toMatchObject(passedWith(lines(input)));
  });
});

test('-z ends lines in NUL, and leaves CR and LF alone', async () => {
  expect((await run('-z', 'b\r\n10\0a\r\0b\r\n9')).stdout).toBe('a\r\0b\r\n9\0b\r\n10\0');
  expect((await run('-z --keys', 'a\0b\0')).stdout).toBe('G\ta\0H\tb\0');
});

test('files and standard input are sorted together', async () => {
  expect((await run([save('one', 'c\n'), '-', '--', save('-two', 'a')], 'b')).stdout).toBe('a\nb\nc\n');
});

test.each([[[]], [['--header']], [['--keys']], [['-c']], [['-m']], [['-t,']], [['--csv', '--by', 'a']]])(
  'no input gives no output with %j',
  async (flags) => {
    expect(await run(flags)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  },
);

test.each(['-C', '--check=quiet', '--check=q', '--ch=sil'])('%s only sets the status', async (flag) => {
  expect(await run(flag, 'b\na\n')).toMatchObject({ status: 1, stdout: '', stderr: '' });
  expect(await run(flag, 'a\nb\n')).toMatchObject(passedWith(''));
});

describe('-c', () => {
  test.each([
    [[], 'a2|a2|a10'],
    [['-r'], 'a10|a2'],
    [['--header'], 'z|a|b'],
  ])('passes with %j', async (flags, input) => {
    expect(await run(['-c', ...flags], lines(input))).toMatchObject({ status: 0, stdout: '', stderr: '' });
  });

  test.each([
    [[], 'a|a10|a2|a1', 'standard input:3: out of order: a2'],
    [['-u'], 'é|é', 'standard input:2: repeated: é'],
    [['--header'], 'z|b|a', 'standard input:3: out of order: a'],
    [[], 'b|a\x1b[2J', 'standard input:2: out of order: a\\x1b[2J'],
    [['-', save('next', 'a\n')], 'b', 'next:1: out of order: a'],
  ])('names the first line out of order with %j', async (flags, input, message) => {
    const stderr = `alphadecimal: ${message}\n`;
    expect(await run(['-c', ...flags], lines(input))).toMatchObject({ status: 1, stdout: '', stderr });
  });
});

test('--help starts with examples, and has a line of at most 80 columns for each flag', async () => {
  const rows = (await run('--help')).stdout.trimEnd().split('\n');
  expect(rows.slice(0, 5)).toContain('Examples:');
  expect(rows.filter((row) => row.length > 80)).toEqual([]);
  const listed = rows.flatMap((row) => /^ {2}(?:-\w,| {3}) --([\w-]+)/.exec(row)?.[1] ?? []);
  const unlisted = Object.keys(FLAGS).filter((name) => !listed.includes(name));
  // These are listed under another spelling, or are only there for the scripts of sort(1).
  expect(unlisted).toEqual(['sort', 'parallel', 'check-quietly', 'versions', 'signed-anywhere']);
});

test('the tag example in --help gives the newest version', async () => {
  const [, flags] = /git tag \| alphadecimal (.*)/.exec((await run('--help')).stdout);
  expect((await run(flags, lines('v1.9.0|stable|v1.10.0|v1.11.0-rc.1'))).stdout).toBe('v1.10.0\n');
});

shellTest('--version', () => expect(shell('alphadecimal --version').stdout).toBe(`${version}\n`));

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
  [['-k2x'], 'but got "2x"'],
  [['-k1.0'], 'but got "1.0"'],
  [['-dn'], '-n cannot go with -d'],
  [['--ig'], '--ig could be --ignore-leading-blanks or --ignore-case'],
  [['--sort', 'size'], /--sort takes.*"size"/],
  [['-S', 'much'], /-S takes a size/],
  [['--files0-from', '-', 'list'], 'give no others'],
  [['-o', 'caf\ufffd'], 'the name is not UTF-8'],
  [['-k1,1ng'], '-n cannot go with -g'],
  [['-hV'], '-h cannot go with -V'],
  [['-k2i'], /-i is a flag of sort\(1\) that alphadecimal lacks/],
  [['-rR'], /-R is a flag of sort\(1\).*shuf/],
  [['-t', ''], '-t needs a separator'],
  [['--locale', 'sv_SE'], /--locale takes a language tag.*"sv_SE"/],
  [['--locale', 'xx'], 'Unknown locale "xx"'],
  [['--locale', 'sv', '--ordinal'], '--ordinal cannot go with --locale sv'],
  [['--decimal', ';'], '--decimal takes a dot or a comma, but got ";"'],
  [['--decimal', ',', '--thousands', ','], '--decimal , cannot go with --thousands ,'],
  [['--kind', 'file'], '--kind takes text, path, version, semver or debian'],
  [['--kind', 'semver', '--leading-zeros', 'first'], '--kind semver cannot go with --leading-zeros first'],
  [['-V', '--signed=anywhere'], '-V cannot go with --signed=anywhere'],
  [['-V', '--paths'], '-V cannot go with --paths'],
  [['--encoding', 'ebcdic'], /--encoding takes.*"ebcdic"/],
  [['--by', 'name'], 'Add --csv'],
  [['--csv', '--by', 'name', '--no-header'], '--by cannot go with --no-header'],
  [['-c', '-o', 'out'], '-c cannot go with -o'],
  [['--keys', '-u'], 'Give -s to it, and -u to the sort that follows'],
  [['--keys', '-c'], '--keys cannot go with -c'],
  [['--keys', '--locale', 'sv'], 'a locale has no keys'],
])('%j fails with one line', async (args, message) => expectFailure(await run(args, 'a\n'), message));

describe('--collation', () => {
  test('sorts as the language does, with case folded as it folds it', async () => {
    expect(await run('--collation sv-SE', lines('Åberg|Zorn 10|Zorn 9'))).toMatchObject(
      passedWith(lines('Zorn 9|Zorn 10|Åberg')),
    );
    expect(await run('--collation tr -fu', lines('i|I|ı|İ'))).toMatchObject(passedWith(lines('I|i')));
  });

  test('has keys', async () => {
    const { stdout } = await run('--collation cs --keys', lines('i|ch|d'));
    expect(
      stdout
        .trim()
        .split('\n')
        .sort()
        .map((line) => line.split('\t')[1]),
    ).toEqual(['d', 'ch', 'i']);
  });

  test.each([
    ['--collation sv+SE', /--collation takes a language .* but got "sv\+SE"/],
    ['--collation sv --ordinal', /--ordinal cannot go with --collation sv/],
    ['--collation sv --locale sv', /--locale sv cannot go with --collation sv/],
    ['--keys --locale sv', /Use --collation/],
  ])('%s is refused', async (args, message) => expectFailure(await run(args), message));
});
