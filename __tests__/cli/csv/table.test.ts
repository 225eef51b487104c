import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { compare } from '../../../src';
import { stringOf } from '../../support/arbitraries';
import { expectFailure, lines, passedWith, run, save } from '../../support/command';

const csv = (flags, input) => run(`--csv ${flags}`, input);

test.each([
  ['field by field', '', 'h,i|a b,1|A,1|a,2', 'h,i|a,2|A,1|a b,1'],
  ['a quote inside a bare field', '--by a', 'a,b|5" disk,1|3" disk,2', 'a,b|3" disk,2|5" disk,1'],
  ['text after a closing quote', '--by b', 'a,b|"x" y,2|z,1', 'a,b|z,1|"x" y,2'],
  ['one column with commas', '', 'name|Roe, Zed|Lee|Abe', 'name|Abe|Lee|Roe, Zed'],
  ['one named column of fractions', '--by price:n', 'price|2,5|2,25', 'price|2,25|2,5'],
  ['tabs', '-k2,2', 'a\tb|x, y\t2|z\t1', 'a\tb|z\t1|x, y\t2'],
  ['the separator that agrees best', '-k2,2', 'a, b;c|x;2|y, z;1', 'a, b;c|y, z;1|x;2'],
  ['a comma in every row but the header', '-k2,2', 'a;b|x;2,5|y;1,5', 'a;b|y;1,5|x;2,5'],
  ['a sep= line', '-k2,2', 'sep=:|a,b:c|x,1:2|y,2:1', 'sep=:|a,b:c|y,2:1|x,1:2'],
  ['-t over a sep= line', '-t, -k2,2', 'sep=:|a,b|x,2|y,1', 'sep=:|a,b|y,1|x,2'],
  ['a Greek question mark', '-k2,2', 'a;b|x\u037e1;2|y\u037e3;1', 'a;b|y\u037e3;1|x\u037e1;2'],
  ['a short title', '', '|Stock|bin,qty|b,1|a,2', '|Stock|bin,qty|a,2|b,1'],
  ['a padded title', '', 'Stock,|,|bin,qty|b,1|a,2', 'Stock,|,|bin,qty|a,2|b,1'],
  ['a header with an empty first cell', '', ',price|b,1|a,2', ',price|a,2|b,1'],
  ['a header with only a first cell', '', 'name,|b,1|a,2', 'name,|a,2|b,1'],
  ['a header found by its names', '--by qty', 'Made,today|bin, QTY |a,2|b,1', 'Made,today|bin, QTY |b,1|a,2'],
  ['empty rows, in reverse too', '-r', 'a,b|,|x,1||y,2', 'a,b|y,2|x,1|,|'],
  ['ragged rows', '-k3,3', 'a,b|x,1,2|y', 'a,b|y|x,1,2'],
  ['a name with a colon', '--by t:n', 't,t:n|1,b|2,a', 't,t:n|2,a|1,b'],
  ['names that differ in case', '--by id', 'ID,id|1,2|2,1', 'ID,id|2,1|1,2'],
  ['--by and -k in turn', '--by c:r -k2,2', 'a,b,c|1,2,x|2,1,x|3,3,y', 'a,b,c|3,3,y|2,1,x|1,2,x'],
  ['-s', '-s --by b', 'a,b|y,1|x,1', 'a,b|y,1|x,1'],
  ['-u, whatever the quotes', '-u', 'a,b|"x",1|x,1|x,2', 'a,b|"x",1|x,2'],
  ['-f', '-fu', 'a,b|x,Y|X,y', 'a,b|x,Y'],
  ['only a header', '--by a:n', 'a,b', 'a,b'],
  [
    'currencies and percent',
    '--by p:n',
    'p,q|$5,|"€ 1,204.00",|-$7,|3 %,|$-9,',
    'p,q|$-9,|-$7,|3 %,|$5,|"€ 1,204.00",',
  ],
  ['other groups', '--by p:n', "p;q|1'204.5;|12,34,567;|1 100;", "p;q|1 100;|1'204.5;|12,34,567;"],
  ['marks that agree on the order', '--by p:n', 'p;q|2.500;|1.204;|0;', 'p;q|0;|1.204;|2.500;'],
  ['--decimal', '--by p:n --decimal ,', 'p;q|1.204;|5;', 'p;q|5;|1.204;'],
  ['--thousands', '--by p:n --thousands ,', 'p;q|5;|1.204;', 'p;q|1.204;|5;'],
  ['marks for each column', '--by p:n --by q:n', 'p;q|1,5;1.5|1,5;1.25|1,25;9', 'p;q|1,25;9|1,5;1.25|1,5;1.5'],
  [
    'long numbers',
    '--by p:n',
    'p|10000000000000000001|10000000000000000000',
    'p|10000000000000000000|10000000000000000001',
  ],
  ['exponents', '--by p:g', 'p;q|1,5E+3;|20;', 'p;q|20;|1,5E+3;'],
  ['sizes with a decimal comma', '--by p:h', 'p;q|1,5 GB;|1,250 GB;', 'p;q|1,250 GB;|1,5 GB;'],
  ['a CR in a quoted header', '', '"a\rb",c|y\rx,1|x,2', '"a\rb",c|x,2|y\rx,1'],
  ['empty cells in reverse', '--by p:hr', 'p,q|,a|2K,b|1 MB,c', 'p,q|1 MB,c|2K,b|,a'],
])('%s', async (_, flags, input, output) => {
  expect(await csv(flags, lines(input))).toMatchObject(passedWith(lines(output)));
});

test.each(['', '-k1,1 -k2,2'])('long runs of ties are sorted by the later fields %s', async (flags) => {
  const rows = Array.from({ length: 900 }, (_, n) => [n % 3, (n * 7) % (n % 3 ? 5 : 50), (n * 11) % 900]);
  const text = (list) => lines(['a,b,c', ...list].join('|'));
  const expected = rows.toSorted((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
  expect(await csv(flags, text(rows))).toMatchObject(passedWith(text(expected)));
});

test('rows of thousands of fields may differ only in the last', async () => {
  const [header, a, b] = ['h', 'a', 'b'].map((last) => `${'x,'.repeat(16_000)}${last}\n`);
  expect((await csv('', header + b + a)).stdout).toBe(header + a + b);
});

describe('a separator within quoted cells', () => {
  const separators = [',', ';', '\t', '|'];
  const pairs = separators.flatMap((real) =>
    separators.filter((inner) => inner !== real).map((inner) => [real, inner]),
  );

  describe.each(pairs)('of a file with %j between its fields and %j in its cells', (real, inner) => {
    const list = (letters) => `"${[...letters].join(inner)}"`;
    const table = (...rows) => rows.map((cells) => `${cells.join(real)}\n`).join('');

    test.each([
      ['as many pieces as there are fields', ['x1', list('zb')], ['x2', list('de')], ['x3', list('ma')]],
      ['more pieces than there are fields', ['x1', list('zbcd')], ['x2', list('defg')], ['x3', list('mafg')]],
      ['quotes around every cell', ['"x1"', list('zbcd')], ['"x2"', list('defg')], ['"x3"', list('mafg')]],
      ['blanks before the quotes', ['x1', ` ${list('zbcd')}`], ['x2', ` ${list('defg')}`], ['x3', ` ${list('mafg')}`]],
      [
        'line breaks',
        ['x1', list(['z', 'b', 'c', 'd\ne', 'f', 'g', 'h'])],
        ['x2', list(['d', 'b', 'c', 'd\ne', 'f', 'g', 'h'])],
        ['x3', list(['m', 'b', 'c', 'd\ne', 'f', 'g', 'h'])],
      ],
      [
        'doubled quotes',
        ['x1', list(['z', '""b""', 'c', 'd']), 'y'],
        ['x2', list(['d', '""e""', 'f', 'g']), 'y'],
        ['x3', list(['m', '""a""', 'f', 'g']), 'y'],
      ],
    ])('splits nothing, with %s', async (_, z, d, m) => {
      const header = ['name', 'tags', 'note'].slice(0, z.length);
      expect(await csv('--no-header -k2,2', table(z, d, m))).toMatchObject(passedWith(table(d, m, z)));
      expect(await csv('--header -k2,2', table(header, z, d, m))).toMatchObject(passedWith(table(header, d, m, z)));
    });
  });

  test.each([
    [3, [1]],
    [30, [5, 6]],
  ])('of %i rows, stray quotes in %j do not rule the separator out', async (length, strays) => {
    const rows = Array.from({ length }, (_, n) => `x;${n};Roe, ${strays.includes(n) ? '"' : ''}Zed;y;z`);
    const [sorted, reversed] = [rows.join('|'), [...rows].reverse().join('|')];
    expect(await csv('--no-header -k2,2', lines(reversed))).toMatchObject(passedWith(lines(sorted)));
  });

  test.each([
    ['inch marks', 'x1;2;1,5;5" disk;3" case|x2;1;2,5;3" disk;5" case'],
    ['an inch mark before a comma', 'x1;2;y;z;24", black|x2;1;y;z;27", white'],
    ['a quoted nickname after a comma', 'x1;2;y;z;Roe, "Zed"|x2;1;y;z;Lee, "Abe"'],
    ['commas at the edges of quoted cells', 'x1;2;"a,";",b";y;z;w|x2;1;"c,";",d";y;z;w'],
  ])('is not read into %s', async (_, input) => {
    const output = input.split('|').reverse().join('|');
    expect(await csv('--no-header -k2,2', lines(input))).toMatchObject(passedWith(lines(output)));
  });
});

test('a bar is a separator', async () => {
  expect(await csv('--by b', 'a|b\nx|2\ny|1\n')).toMatchObject(passedWith('a|b\ny|1\nx|2\n'));
});

test.each([
  ['--by p:n', 'p;q|n/a;|2;|5 kg;|;a|1;', 'p;q|1;|2;|;a|5 kg;|n/a;', '1 in column "p", such as "5 kg"'],
  ['--by p:n', 'p;q|1.5;|2,5;|1,5;', 'p;q|1,5;|2,5;|1.5;', '1 in column "p", such as "1.5"'],
  ['--by p:h', 'p;q|1 GiG;x|2 MB;1', 'p;q|2 MB;1|1 GiG;x', '1 in column "p", such as "1 GiG"'],
  ['--by p:n', 'p|5 kg|300 g|2 kg', 'p|2 kg|5 kg|300 g', '1 in column "p", such as "300 g"'],
  [
    '--by p:Dr',
    'p;q|1 Jan 31;|soon;|;a|2 Jan 31;',
    'p;q|2 Jan 31;|1 Jan 31;|;a|soon;',
    'as dates go last: 1 in column "p"',
  ],
])('with %s, cells that do not read go last with one warning', async (flags, input, output, warning) => {
  const { status, stdout, stderr } = await csv(flags, lines(input));
  expect([status, stdout, stderr.split('\n')]).toEqual([0, lines(output), [expect.stringContaining(warning), '']]);
});

test.each([
  ['', 'a,b;c|1,2;3', /separator could be "," or ";".*-t/],
  ['--by prize', 'Title|item, price|tea,2', '--by prize names no column. The columns are "item", "price"'],
  ['--by a:x', 'a,b|1,2', /letters after a colon/],
  ['--by p:n', 'p;q|1.204;|5;', /column "p" could be a dot or a comma.*--decimal/],
  ['--by p:n', 'p;q|1.5;|2,5;', /--decimal/],
  ['', 'a,b|1,"x|y|2,z', 'standard input: the quote that opens in line 2 never closes'],
  ['', 'a,b|"x|y","z|2,z', 'line 3 never closes'],
  ['', '"a,b|1,2', 'line 1 never closes'],
  ['--keys', 'a,b|1,2|3,"x', 'line 3 never closes'],
  ['--keys', 'a,b|1,2|3,"x|y"', /line 3 holds a line break.*-z/],
])('%j on %j fails, and writes nothing', async (flags, input, message) => {
  expectFailure(await csv(flags, lines(input)), message);
});

test('-c names the line where a record starts', async () => {
  expect(await csv('-c', lines('a,b|1,"x|y"|3,z|2,z'))).toMatchObject({
    status: 1,
    stderr: 'alphadecimal: standard input:5: out of order: 2,z\n',
  });
});

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', utf16],
  ['UTF-16BE', (text) => utf16(text).swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
  ['decomposed accents', (text) => Buffer.from(text.normalize('NFD'))],
])('a file in %s stays so, and an unended record gets its line end', async (_, saved) => {
  for (const end of ['\n', '\r\n', '\r']) {
    const { bytes } = await csv('--by größe', saved(['Größe;n', 'z;"1\n2"', 'é;2'].join(end)));
    expect(bytes.toString('hex')).toBe(saved(['Größe;n', 'é;2', 'z;"1\n2"', ''].join(end)).toString('hex'));
  }
  expect((await csv('--no-header', saved('b\na\n'))).bytes.toString('hex')).toBe(saved('a\nb\n').toString('hex'));
});

describe('several files', () => {
  const both = (flags, first, second) =>
    csv(`${flags} ${save('one', first)} ${save('empty', '')} ${save('two', second)}`);

  test('a repeated header is written once, and no title is lost', async () => {
    const result = await both('', '\ufeffStock\nMay\na,b\nz,1\nw,1', '\ufeffStock\nJune\n"a",b\r\nx,2\r\ny,2');
    expect(result).toMatchObject(passedWith('\ufeffStock\nMay\nJune\na,b\nw,1\nx,2\r\ny,2\nz,1\n'));
  });

  test('UTF-8 and Windows-1252 do not go together, but ASCII goes with either', async () => {
    const legacy = Buffer.from('a,b\né,1\n', 'latin1');
    for (const first of ['a,b\nü,1\n', '\ufeffa,b\n'])
      expectFailure(await both('', first, legacy), /two: its encoding differs.*one/);
    expect((await both('', 'a,b\nz,1\n', legacy)).bytes.toString('latin1')).toBe('a,b\né,1\nz,1\n');
  });

  test.each([
    ['', 'b,a\n1,2\n', 'two: its header differs from that of one'],
    ['--no-header', 'a;b\n', 'separator differs'],
    ['', utf16('a,b\n'), 'encoding differs'],
  ])('%j refuses %j', async (flags, second, message) =>
    expectFailure(await both(flags, 'a,b\n1,2\n', second), message),
  );
});

test('csv-parse finds the same records, in order', async () => {
  const field = fc.tuple(stringOf([...'ab120 é,;\t"', '\n', '\r\n'], 3), fc.boolean());
  const records = fc.array(fc.tuple(field, field, field), { maxLength: 8 });
  const dialect = fc.tuple(
    fc.constantFrom(',', ';', '\t'),
    fc.constantFrom('\n', '\r\n'),
    fc.integer({ min: 1, max: 30 }),
  );
  await fc.assert(
    fc.asyncProperty(records, dialect, async (rows, [delimiter, end, chunkSize]) => {
      const write = ([text, isQuoted]) =>
        isQuoted || /^\s*"|\n/.test(text) || text.includes(delimiter) ? `"${text.replaceAll('"', '""')}"` : text;
      const header = ['x', 'y', 'id', 'z'].join(delimiter) + end;
      const written = rows.map(([x, y, z], id) => [write(x), write(y), id, write(z)].join(delimiter) + end);
      const parsed = parse(written.join(''), { delimiter, record_delimiter: end, relax_quotes: true });
      parsed.sort((a, b) => compare(a[3].trim(), b[3].trim()) || compare(b[0].trim(), a[0].trim()));

      const output = header + parsed.map((cells) => written[cells[2]]).join('');
      expect(
        await run('--csv -s --header-rows 1 --footer-rows 0 --by z:t --by x:tr', header + written.join(''), chunkSize),
      ).toMatchObject(passedWith(output));
    }),
  );
});
