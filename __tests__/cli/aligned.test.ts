// --header --by on the tables that other programs print.

import { expectFailure, lines, run } from '../support/command';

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

test.each([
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
  expect(await run(['--header', '--by', by], table.replaceAll('\n', '\r\n'), 7)).toMatchObject({
    status: 0,
    stdout: stdout.replaceAll('\n', '\r\n'),
    stderr: '',
  });
});

test('with -t, the header is split as the lines are, and no lines give no output', async () => {
  expect((await run('--header -t: --by uid', lines('name:uid|a:10|b:9'))).stdout).toBe(lines('name:uid|b:9|a:10'));
  expect(await run('--header --by uid', '')).toMatchObject({ status: 0, stdout: '' });
});

test.each([
  ['--by Size', DF, 'look like sizes'],
  ['--by RSS:n -r', PS, '--by RSS:nr'],
])('%s warns', async (flags, table, warning) =>
  expect((await run(`--header ${flags}`, table)).stderr).toContain(warning),
);

test.each([
  ['ID', DOCKER, 'cannot tell the column "ID"'],
  ['STARTED', 'PID                  STARTED\n  1 Mon Jan 15 10:00:00 2031', 'cannot tell the column "STARTED"'],
  ['RSS', 'CMD        VSZ RSS\nWeb Page    10  20\nsh         1000000 3', 'cannot tell the column "RSS"'],
  ['size', 'name size\nmy file 10\nb 9', 'cannot tell the column "size"'],
  ['MEM', PS, '--by MEM names no column. The columns are "USER"'],
  ['size', 'name,size\na,1', 'For CSV, add --csv'],
])('--by %s is refused', async (by, table, message) =>
  expectFailure(await run(['--header', '--by', by], table), message),
);
