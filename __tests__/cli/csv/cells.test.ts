// What a column holds, and where the table is in its file.

import { expectFailure, lines, passedWith, run, save } from '../../support/command';

const csv = (flags, input) => run(`--csv ${flags}`, lines(input));

const QUIET = [
  ['dates, in reverse', '--by d:r', 'd,n|31/12/2030,1|,2|15/01/2031,3', 'd,n|15/01/2031,3|31/12/2030,1|,2'],
  ['dates with no pick', '', 'd,n|5 Feb,1|5 Jan,10|5 Jan,-2', 'd,n|5 Jan,-2|5 Jan,10|5 Feb,1'],
  ['dates whose order is the same either way', '--by d', 'd|02/01/2031|01/02/2030', 'd|01/02/2030|02/01/2031'],
  ['zones', '--by d', 'd|2031-01-01T09:00Z|2031-01-01T10:00+02:00', 'd|2031-01-01T10:00+02:00|2031-01-01T09:00Z'],
  ['short dots, asked for', '--by d:D', 'd|15.01.31|31.12.30', 'd|31.12.30|15.01.31'],
  ['short dots, with --dates', '--by d --dates dmy', 'd|1.2.10|2.1.10', 'd|2.1.10|1.2.10'],
  ['versions that could be dates', '--by d', 'd|2.1.10|1.2.10', 'd|1.2.10|2.1.10'],
  ['months of a collation', '--by d --collation de', 'd|1. Mai 2031|1. März 2031', 'd|1. März 2031|1. Mai 2031'],
  ['months of a locale', '-k1,1D --locale fr', 'd|1 août 2031|1 mai 2031', 'd|1 mai 2031|1 août 2031'],
  ['equal values, spelled apart', '-u --by p', 'p;q|€5;|$5;|-1;|$5;', 'p;q|-1;|$5;|€5;'],
  ['decimal commas', '--by p', 'p;q|2,5;|2,25;|-1;', 'p;q|-1;|2,25;|2,5;'],
  ['a unit', '--by p', 'p|2.05 kg|-3 kg|2.1 kg', 'p|-3 kg|2.05 kg|2.1 kg'],
  ['sections, with --decimal', '--by p --decimal .', 'p|1.9|1.10', 'p|1.10|1.9'],
  ['the kind text', '--kind text', 'p|-10|-3', 'p|-3|-10'],
  ['a kind', '--by p --kind semver', 'p|1.010|1.09', 'p|1.09|1.010'],
  ['labels with a currency in them', '--by p', 'p|PHP-10|PHP-9', 'p|PHP-9|PHP-10'],
  ['a placeholder among whole numbers', '--by p', 'p|10|n/a|1|9', 'p|n/a|1|9|10'],
  ['fractions', '--by p', 'p|2.5 kg|2.25 kg', 'p|2.25 kg|2.5 kg'],
  ['a fraction that starts with 0', '--by p', 'p|1.5|2.50|1.25|1.05', 'p|1.05|1.25|1.5|2.50'],
  ['a currency that is unknown', '--by p', 'p;q|RM 1,200.00;|RM 90.00;', 'p;q|RM 90.00;|RM 1,200.00;'],
  ['a short label with sections', '--by p', 'p|Fig 1.12|Fig 1.9', 'p|Fig 1.9|Fig 1.12'],
  ['a header of versions', '--by appVersion', 'appVersion|3.12|3.9', 'appVersion|3.9|3.12'],
  ['a header that only has the word', '--by conversion', 'conversion|3.9|3.12', 'conversion|3.12|3.9'],
  ['a version among sections', '--by p', 'p|1.12|1.9|1.9.1', 'p|1.9|1.9.1|1.12'],
  ['codes among whole numbers', '--by p', 'p|13|12a|12|2', 'p|2|12|12a|13'],
  ['chromosomes', '--by p', 'p|X|10|2|1', 'p|1|2|10|X'],
  ['bands of ages', '--by p', 'p|65+|22-25|21|20', 'p|20|21|22-25|65+'],
  ['bounds', '--by p', 'p|>100|~5|<0.01|7', 'p|<0.01|~5|7|>100'],
  ['a bound and its number with -u', '--by p:n -us', 'p|<5|5|5.0', 'p|<5|5'],
  ['sizes among bytes', '', 's|512|100|4K|9000', 's|100|512|4K|9000'],
  ['billions', '--by p', 'p|2B|1.2B|900M', 'p|900M|1.2B|2B'],
  ['seats that could all be sizes', '--by seat', 'seat|12B|3K', 'seat|3K|12B'],
  ['seats in another language', '--by Platz', 'Platz|12B|3K|4E|9G', 'Platz|3K|4E|9G|12B'],
  ['durations', '--by d', 'd|2d3h|0|PT5M|1m 5s|1-02:03:04', 'd|0|1m 5s|PT5M|1-02:03:04|2d3h'],
  ['durations, asked for', '--by d:T:desc', 'd|3M||2H', 'd|2H|3M|'],
  ['times of day, some with seconds', '--by start', 'start|17:45|09:30:15', 'start|09:30:15|17:45'],
  ['a direction that leaves the flags', '--by p:desc -h', 'p|1Z|1Y', 'p|1Y|1Z'],
  ['a direction against -r', '--by p:n:asc -r', 'p|2|1', 'p|1|2'],
  ['a kind with -r', '--by v:semver -r', 'v|1.0.0-1|1.0.0', 'v|1.0.0|1.0.0-1'],
  [
    'long amounts',
    '--by p',
    'p|($10000000000000000.1)|($10000000000000000.2)',
    'p|($10000000000000000.2)|($10000000000000000.1)',
  ],
  ['tiny amounts', '--by p', 'p|1e-400|-1e-500|1e-500', 'p|-1e-500|1e-500|1e-400'],
  ['a header that starts with #', '-k2,2', '## made today|#id,name|1,b|2,a', '## made today|#id,name|2,a|1,b'],
  ['a header of years', '-k2,2', 'Pay,,|land,2030,2031|b,7,1|a,5,1', 'Pay,,|land,2030,2031|a,5,1|b,7,1'],
  ['pairs above two columns', '', 'Account,12||name,n|b,1|a,2', 'Account,12||name,n|a,2|b,1'],
  ['a padded title above text', '', 'Staff,,|name,town,job|b,x,y|a,x,y', 'Staff,,|name,town,job|a,x,y|b,x,y'],
  ['a first row with no values', '', 'x,n,m|c,n/a,-|b,1,2|a,3,4', 'x,n,m|a,3,4|b,1,2|c,n/a,-'],
  ['a last row with few cells', '', 'x,n,m|c,1,2|b,1,2|a,,', 'x,n,m|a,,|b,1,2|c,1,2'],
  [
    'a name with the word total',
    '',
    'film,year|Up,2009|Ran,1985|Total Eclipse,1995',
    'film,year|Ran,1985|Total Eclipse,1995|Up,2009',
  ],
  [
    'long names with no values',
    '',
    'film,year|Up,2009|Ran,1985|Z,1969|Next: the sequel,|M,1931|A film: its name,',
    'film,year|A film: its name,|M,1931|Next: the sequel,|Ran,1985|Up,2009|Z,1969',
  ],
  ['total as a category', '', 'x,n|Total,1|Women,2|Total,3', 'x,n|Total,1|Total,3|Women,2'],
  ['placeholders among numbers', '--by p', 'p|-1|n/a|-2|NULL', 'p|n/a|NULL|-2|-1'],
  ['placeholders with a letter', '--by p:D', 'p|NA|5 Feb|5 Jan', 'p|5 Jan|5 Feb|NA'],
  ['infinity', '--by p:g', 'p|inf|1|-inf', 'p|-inf|1|inf'],
  ['weekdays alone, asked for', '--by p:D', 'p|Fri|Sun|Mon', 'p|Mon|Fri|Sun'],
  ['weekdays alone, as text', '--by p', 'p|Mon|Fri', 'p|Fri|Mon'],
  ['labels with sections', '', 'p|Python 3.10|Python 3.9', 'p|Python 3.9|Python 3.10'],
  ['a sum that the sort leaves last', '--by n', 'x,n|b,2|a,1|d,4|c,3|z,10', 'x,n|a,1|b,2|c,3|d,4|z,10'],
  ['a gap in the last row', '', 'x,n,m|e,1,2|d,3,2|c,1,7|b,5,2|a,,2', 'x,n,m|a,,2|b,5,2|c,1,7|d,3,2|e,1,2'],
  ['a header of dates below another', '--by 31.12.2030', ';Tag|;31.12.2030|b;2|a;1', ';Tag|;31.12.2030|a;1|b;2'],
  ['a header of years over names', '', 'land,2030,2031|b,7,1|a,5,2', 'land,2030,2031|a,5,2|b,7,1'],
  ['a header that counts', '', 'land,1,2,3|b,7,1,4|a,5,2,4', 'land,1,2,3|a,5,2,4|b,7,1,4'],
  ['a header like the data, agreed to', '--header', '5,3|4,7|1,10', '5,3|1,10|4,7'],
  ['ids with gaps', '--by n', 'id,n|1,e|2,d|4,c|5,b|12,a', 'id,n|12,a|5,b|4,c|2,d|1,e'],
  ['one empty cell in the first row', '--by n', 'x,n|,9|a,1|b,2|c,5', 'x,n|a,1|b,2|c,5|,9'],
  ['short years that lie close', '', 'd|13/01/22|25/12/21', 'd|25/12/21|13/01/22'],
  ['a short year first, asked for', '--dates ymd', 'd|24-03-15|23-11-26', 'd|23-11-26|24-03-15'],
  ['--years-from', '--years-from 1930', 'd|30-Nov-01|14-Mar-55', 'd|14-Mar-55|30-Nov-01'],
  [
    'one unknown zone',
    '',
    'd|Feb 1 2031 9:00 PM KST|Jan 5 2031 9:00 AM KST',
    'd|Jan 5 2031 9:00 AM KST|Feb 1 2031 9:00 PM KST',
  ],
  ['-r on all columns', '--by a:n,b -r', 'a,b|1,x|2,x|1,y', 'a,b|2,x|1,y|1,x'],
  [
    'a name with a comma in a list',
    '--by a,b,c',
    'a;b;a,b;c|1;1;2;1|2;2;1;2|3;3;1;1',
    'a;b;a,b;c|3;3;1;1|2;2;1;2|1;1;2;1',
  ],
  ['a kind and a letter', '--by v:semver:r', 'v|1.0.0-1|1.0.0', 'v|1.0.0|1.0.0-1'],
  [
    'a kind beside options that it refuses',
    '--by v:python,n --decimal , --collation sv',
    'v;n|1.0;2,5|1.0;2,25|1.0a1;3',
    'v;n|1.0a1;3|1.0;2,25|1.0;2,5',
  ],
  ['a name that ends in a kind', '--by a:path:n', 'a,a:path|1,10|2,-9', 'a,a:path|2,-9|1,10'],
  ['remarks with -u', '--by v:h -u', 'v|1K (b)|1K (a)|1 KB (b)', 'v|1K (a)|1K (b)'],
  ['remarks with -u and -s', '--by v:h -us', 'v|1K (b)|1K (a)|1 KB (b)', 'v|1K (b)|1K (a)'],
  ['--footer-rows', '--footer-rows 2', 'x|d|c|b|a|', 'x|c|d|b|a|'],
  ['--footer-rows past the top', '--footer-rows 9', 'x|b|a', 'x|b|a'],
  ['--header-rows 0', '--header-rows 0', 'b|a', 'a|b'],
  ['--header-rows 1', '--header-rows 1', 'x,n|c,kg|b,1|a,2', 'x,n|a,2|b,1|c,kg'],
  ['a backslash that ends a value', '', 'x,n|"c:\\",1|"a\\""b",2', 'x,n|"a\\""b",2|"c:\\",1'],
];

test.each(QUIET)('%s', async (_, flags, input, output) => {
  expect(await csv(flags, input)).toMatchObject(passedWith(lines(output)));
});

const WARNED = [
  ['', 'Al,1985|Cy,1990|Bo,1970', 'Al,1985|Bo,1970|Cy,1990', /line 1 stays on top as the header.*--no-header/],
  ['', 'd|24/03/15|23/11/26|22/07/28', 'd|24/03/15|23/11/26|22/07/28', /could have it first.*--dates ymd/],
  ['', 'd|99-03-15|01-11-26|98-01-02', 'd|01-11-26|98-01-02|99-03-15', /--dates ymd/],
  ['--by d:D', 'd|14-Mar-55|02-Jan-88', 'd|02-Jan-88|14-Mar-55', /closer together from 1955 on.*--years-from 1955/],
  ['', 'd|Jul 6 2031 9:00 BST|Aug 4 2031 9:00 IST', 'd|Aug 4 2031 9:00 IST|Jul 6 2031 9:00 BST', /sorted as text/],
  ['', 'd|Mon 09:00-10:00|Fri 09:00-10:00', 'd|Fri 09:00-10:00|Mon 09:00-10:00', /look like dates/],
  ['--by v:path -f', 'v|b|a', 'v|a|b', /-f reaches no column.*--by v:path:f/],
  ['-k1,1n -r', 'v|2|1', 'v|1|2', /-r reaches no column.*-k1,1nr/],
  ['--by p', 'p|-1|ask|-2', 'p|-2|-1|ask', /as numbers go last: 1 in column "p", such as "ask"/],
  ['--by p:r', 'p|1|ask|NA|2|3', 'p|3|2|1|NA|ask', /go last.*"ask"/],
  ['--by p', 'p|2 GB|ask|4K', 'p|4K|2 GB|ask', /as sizes go last/],
  ['--by d', 'd|5 Jan 31|soon|5 Feb 31', 'd|5 Jan 31|5 Feb 31|soon', /as dates go last.*"soon"/],
  ['--by d', 'd|31.12.30|15.01.31', 'd|15.01.31|31.12.30', /dates or versions.*:D/],
  ['--by p', 'p;q|1,204;|5;', 'p;q|1,204;|5;', /sorted as text.*--decimal/],
  ['--by p', 'p|3.10|3.9', 'p|3.9|3.10', /:n for numbers, or :t/],
  ['-r', 'x,n|,(metres)|a,1|b,2', 'x,n|,(metres)|b,2|a,1', /line 2 looks like a row of units.*--header-rows 2/],
  ['-r', 'x;n|a;1,5|b;2|Summe:;3,5', 'x;n|b;2|a;1,5|Summe:;3,5', /line 4 .*--footer-rows 1/],
  ['--by d', 'd|2. Mai 2030|1. März 2031', 'd|1. März 2031|2. Mai 2030', /look like dates.*--locale/],
  ['', 'x,n|b,1|a,2|,3', 'x,n|a,2|b,1|,3', /--footer-rows 1/],
  ['', 'x,n|c,1|b,2|All in total,3', 'x,n|b,2|c,1|All in total,3', /--footer-rows 1/],
  ['', 'x,n|w,1|v,2|Total,3||Made,|* rounded|', 'x,n|v,2|w,1|Total,3||Made,|* rounded|', /line 4 .*--footer-rows 4/],
  ['', 'x,n|w,1|v,2|Source: the till,', 'x,n|v,2|w,1|Source: the till,', /--footer-rows 1/],
  ['', 'x,n|"b \\"c\\"",1|a,2', 'x,n|"b \\"c\\"",1|a,2', /line 2 has a backslash before a quote/],
  ['', 'x\tn|c\t"5|b\t6"|a\t1', 'x\tn|a\t1|c\t"5|b\t6"', /stray quote in line 2.*--header -t '\\t'/],
];

test.each(WARNED)('%j on %j warns', async (flags, input, output, warning) => {
  const { status, stdout, stderr } = await csv(flags, input);
  expect([status, stdout, stderr.split('\n')]).toEqual([0, lines(output), [expect.stringMatching(warning), '']]);
});

test.each([...QUIET.map((row) => row.slice(1)), ...WARNED])(
  '%j on %j is the same checked, merged, by keys and spilled',
  async (flags, input, output) => {
    expect((await csv(`${flags} -c`, output)).status).toBe(0);
    expect((await csv(`${flags} -m`, output)).stdout).toBe(lines(output));
    expect((await csv(`${flags} -S 1b`, input)).stdout).toBe(lines(output));
    if (/-u|--locale/.test(flags) || input.includes('"5')) return;
    const keyed = (await csv(`${flags} --keys`, input)).stdout.match(/.*\n/g);
    expect(
      keyed
        .sort()
        .join('')
        .replace(/^.*?\t/gm, ''),
    ).toBe(lines(output));
  },
);

test('the number in a warning gives the same result, and no warning', async () => {
  for (const [flags, input, output] of WARNED) {
    const [remedy] = /--(?:header|footer)-rows \d+/.exec((await csv(flags, input)).stderr) ?? [];
    if (remedy) expect(await csv(`${flags} ${remedy}`, input)).toMatchObject(passedWith(lines(output)));
  }
});

test.each([
  ['a sum at the bottom', 'x,n|e,1|d,20|c,3|b,4||alles,28|', '--footer-rows 1', 'x,n|b,4|c,3|d,20|e,1||alles,28|'],
  ['a sum on top', 'x,n|world,28|e,1|d,20|c,3|b,4', '--header-rows 2', 'x,n|world,28|b,4|c,3|d,20|e,1'],
  [
    'more header rows',
    'sep=,|x,n|y,mass|z,total|c,1|b,2|a,4',
    '--header-rows 3',
    'sep=,|x,n|y,mass|z,total|a,4|b,2|c,1',
  ],
  [
    'a row of words above a note',
    'x,n|d,1|c,2|b,4|a,ask us|Source: us,',
    '--footer-rows 2',
    'x,n|b,4|c,2|d,1|a,ask us|Source: us,',
  ],
])('the sort warns that it moves %s, and names the flag that keeps it', async (_, input, remedy, output) => {
  expect((await csv('', input)).stderr).toContain(`is unlike them or is their sum. Give ${remedy} to keep`);
  expect(await csv(remedy, input)).toMatchObject(passedWith(lines(output)));
});

test.each(['item,cost|a,1|Total,3|b,2', 'name,role|bo,total|al,user', 'item,cost|a,1||Total,3|Source: us,'])(
  '--by takes no cell of %j for a name',
  async (input) => expectFailure(await csv('--by total', input), /--by total names no column/),
);

test.each(['', '-m'])('several files keep one row of units, and each its totals %s', async (flag) => {
  const [one, two] = [save('one', lines('x,n|,kg|a,1|c,2|Total,3')), save('two', lines('x,n|,kg|b,1|b,4|Total,5'))];
  const { stdout, stderr } = await run(`--csv ${flag} ${one} ${two}`);
  expect(stdout).toBe(lines('x,n|,kg|a,1|b,1|b,4|c,2|Total,3|Total,5'));
  expect(stderr).toContain('two: what starts in line 5');
});

test('-m merges tables that each were read as something else', async () => {
  const files = ['p|3.9|3.10', 'p|-1|3.5'].map((table, n) => save(`part${n}`, lines(table)));
  expect(await run(['--csv', '-m', ...files])).toMatchObject(passedWith(lines('p|-1|3.10|3.5|3.9')));
});

test('a plain number has the key that it has with a sign, which takes the slow way', async () => {
  const numbers = ['0', '007', '1.50', '0.000000000001', '123456789012345', '1234567890123456789', '99999999.999999'];
  const keysOf = async (sign) =>
    (await csv('--keys -s --by p:n', ['p', ...numbers.map((number) => sign + number)].join('|'))).stdout.match(
      /^\S+/gm,
    );
  expect(await keysOf('')).toEqual(await keysOf('+'));
});

test('one late cell decides for a long column, and its totals are found', async () => {
  const rows = Array.from({ length: 30_000 }, (_, n) => `0${1 + (n % 2)}/0${2 - (n % 2)}/2031,1`);
  const { stdout } = await csv('--by d', ['d,n', ...rows, '01/13/2031,1', ',30001'].join('|'));
  expect([...new Set(stdout.split('\n'))]).toEqual([
    'd,n',
    '01/02/2031,1',
    '01/13/2031,1',
    '02/01/2031,1',
    ',30001',
    '',
  ]);
});

test.each([
  ['--csv --dates ydm', /--dates takes dmy, mdy or ymd/],
  ['--csv --header-rows two', /--header-rows takes a number/],
  ['--csv --header-rows 0 --by a', /--by needs a header/],
  ['--footer-rows 1', /--footer-rows is for a CSV file/],
  ['-k1,1D', /letter D is for a column of a CSV file/],
  ['--csv --years-from 30', /--years-from takes a year/],
  ['--tsv -t,', /--tsv cannot go with -t/],
  ['--csv --by a:python:n', /a kind cannot go with the letter n/],
  ['--csv -k1,1nt', /cannot go with/],
])('%s is refused', async (args, message) => expectFailure(await run(args, 'a\n'), message));

// Nothing here is timed, but at this size quadratic work would take minutes.
test.each([
  ['all but the last', (row, field) => (field === 2999 ? (row * 7) % 300 : 0)],
  ['all but one each', (row, field) => Number(field === 10 * ((row * 7) % 300))],
])('3,000 columns that tie in %s', async (_, cellOf) => {
  const rows = Array.from({ length: 300 }, (_, row) => Array.from({ length: 3000 }, (_, field) => cellOf(row, field)));
  const sorted = rows.toSorted((a, b) => a.map((cell, n) => cell - b[n]).find(Boolean));
  const { stdout } = await csv('--no-header --footer-rows 0', rows.join('|'));
  expect(stdout === lines(sorted.join('|'))).toBe(true);
});
