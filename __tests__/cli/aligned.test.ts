// --header --by on the tables that other programs print.

import { expectFailure, lines, passedWith, run, save } from '../support/command';

const PS = `USER         PID %CPU    VSZ   RSS TTY      STAT COMMAND
root           1  0.5 167744 11520 ?        Ss   /sbin/init splash
ann         2210 12.0 1186283520 310200 pts/0 Sl+  chrome --type=gpu
bo           305  1.25     0     0 ?        I<   [kworker]`.replace('1.25     0', '1.2      0');

const DF = `Filesystem      Size Use% Mounted on
/dev/sda1       1.2T   9% /mnt/My Disk
tmpfs            64M 100% /dev
map auto_home    20G  45% /`;

const DOCKER = `CONTAINER ID   IMAGE     STATUS          PORTS    NAMES
3f9e2a1b7c55   web:10    Up 2 days       80/tcp   b
0a41c9d2e6f8   web:9     Exited (0)               c
77d0c1b2a3e4   db        Up 10 minutes   22/tcp   a`;

const KUBECTL = `NAME   RESTARTS      NOMINATED NODE   NODE
a      12 (5m ago)   <none>           n10
b      0             <none>           n2
c      3 (2d ago)    <none>           n1`;

const FREE = `        total   used
Mem:     9000    700
Swap:     100     20`;

const STARTED = `  PID                  STARTED     LEFT COMMAND
10461 Thu Dec  4 13:19:47 2031  5h 3min sleep 5
  946 Mon Jan  5 08:00:00 2032   2 days sh
    7 Wed Dec  3 09:00:00 2031      45s init`;

const PUSHED = `COMMAND          VSZ   PID USER
Web Content   555602    60 www
node        443607583     6 ann
sh                10   350 root`;

const PSQL = ` name | size
------+-----
 商店 | 2 MB
 a b  | 9 kB`;

test.each([
  ['Size', DF, [2, 3, 1]],
  ['RSS:n -r', PS, [2, 1, 3]],
  ['PID', STARTED, [3, 2, 1]],
  ['STARTED', STARTED, [3, 1, 2]],
  ['STARTED:D:desc', STARTED, [2, 1, 3]],
  ['LEFT', STARTED, [3, 1, 2]],
  ['COMMAND', STARTED, [3, 2, 1]],
  ['USER', PUSHED, [2, 3, 1]],
  ['RSS', 'CMD        VSZ RSS\nWeb Page    10  20\nsh         1000000 3', [2, 1]],
  ['RSS:nr', PS, [2, 1, 3]],
  ['%CPU', PS, [1, 3, 2]],
  ['stat', PS, [3, 2, 1]],
  ['COMMAND:r', PS, [2, 1, 3]],
  ['Size:h', DF, [2, 3, 1]],
  ['Use%', DF, [1, 3, 2]],
  ['Mounted on:path', DF, [3, 2, 1]],
  ['CONTAINER ID', DOCKER, [2, 1, 3]],
  ['IMAGE:tag', DOCKER, [3, 2, 1]],
  ['PORTS,NAMES', DOCKER, [2, 3, 1]],
  ['STATUS', DOCKER, [2, 1, 3]],
  ['NAMES', DOCKER, [3, 1, 2]],
  ['RESTARTS:n', KUBECTL, [2, 3, 1]],
  ['NODE', KUBECTL, [3, 2, 1]],
  ['used', FREE, [2, 1]],
  ['d', 'a b c d\n1 22 33 9\n1 22 44 8', [2, 1]],
  ['b c', 'a  \tb c\nx y\t2\nz  \t1', [2, 1]],
])('--by %s', async (by, table, order) => {
  const rows = table.split('\n');
  const stdout = lines([0, ...order].map((n) => rows[n]).join('|'));
  expect(await run(['--header', '--by', ...by.split(/ (?=-)/)], table.replaceAll('\n', '\r\n'), 7)).toMatchObject({
    status: 0,
    stdout: stdout.replaceAll('\n', '\r\n'),
    stderr: '',
  });
});

test('with -t, the header is split as the lines are, and no lines give no output', async () => {
  expect((await run('--header -t: --by uid', lines('name:uid|a:10|b:9'))).stdout).toBe(lines('name:uid|b:9|a:10'));
  expect(await run('--header --by uid', '')).toMatchObject({ status: 0, stdout: '' });
});

const WIDTHS = { 商店: 4, '你好 世界': 9, 'go 🚀': 5, 'cafe\u0301s': 5 };

test.each([
  ['width', (text) => WIDTHS[text] ?? text.length],
  ['code points', (text) => [...text].length],
  ['UTF-16 units', (text) => text.length],
  ['bytes', (text) => Buffer.byteLength(text)],
])('cells that are padded by %s keep their columns', async (_, measure) => {
  const padded = (cells) =>
    cells
      .map((cell) => cell + ' '.repeat(15 - measure(cell)))
      .join('')
      .trimEnd();
  const rows = Object.keys(WIDTHS).map((title, n) => padded([title, n % 2 ? '' : title, `${9 + n} days ago`, 'x']));
  const header = padded(['TITLE', 'NOTE', 'AGE', 'ID']);
  const input = [header, ...rows.toReversed()].join('|');
  expect(await run('--header --by AGE', lines(input))).toMatchObject(passedWith(lines([header, ...rows].join('|'))));
});

test.each([
  ['a box', '|+---+----+|! a ! n  !|+---+----+', '! x ! 9  !|! y ! 10 !', '+---+----+|', ''],
  ['a count', 'a  n|-  --', 'x   9|y  10', '(2 rows)||Time: 1 ms', '"Time: 1 ms" looks like totals or notes'],
  ['a total', 'a      n', 'x      9|y      10', 'Total  19', '--footer-rows 1 to agree'],
])('%s stays in place', async (_, top, rows, bottom, warning) => {
  const table = (body) => lines([top, body, bottom].join('|')).replaceAll('!', '|');
  const result = await run('--header --by n:r', table(rows), 5);
  expect(result.stdout).toBe(table(rows.split('|').reverse().join('|')));
  expect(result.stderr).toEqual(warning ? expect.stringContaining(warning) : '');
});

test('bars separate the cells of psql', async () => {
  const [header, ruler, large, small] = PSQL.split('\n');
  expect((await run('--header --by size', PSQL)).stdout).toBe([header, ruler, small, large, ''].join('\n'));
});

test('--footer-rows overrules the guess, and empty lines follow the rows', async () => {
  const result = await run('--header --by n --footer-rows 0', lines('a      n|x      9||total  1'));
  expect(result).toMatchObject(passedWith(lines('a      n|total  1|x      9|')));
});

test.each(['--by AGE', '--by AGE -m', '-k2'])(
  'files with %s have one header, however each is padded',
  async (flags) => {
    const tables = ['NAME  AGE|a     3h', 'NAME       AGE|long-name  1h', 'b     2h'];
    const files = tables.map((table, n) => save(`pods${n}`, lines(table)));
    const { stdout } = await run(`--header ${flags} ${files.join(' ')}`);
    expect(stdout).toBe(lines('NAME  AGE|long-name  1h|b     2h|a     3h'));
  },
);

test.each([
  ['ID', DOCKER, 'cannot tell the column "ID"'],
  ['size', 'name size\nmy file 10\nb 9', 'cannot tell the column "size"'],
  ['MEM', PS, '--by MEM names no column. The columns are "USER"'],
  ['size', 'name,size\na,1', 'For CSV, add --csv'],
])('--by %s is refused', async (by, table, message) =>
  expectFailure(await run(['--header', '--by', by], table), message),
);
