import { asBytes } from '../../src/by';

describe('asBytes', () => {
  test.each([
    [0, ['0', '0 bytes', '-0', '0K']],
    [1, ['1', ' 1 B\n', '1byte', '1 BYTES', '1 o', '+1', '1.', '١']],
    [1024, ['1K', '1 kB', '1.0 KiB', '1ki', '1\u00a0Ko', '1 Kio', '1,024', '1 024 B', '1\u202f024']],
    [512, ['.5K', '5e-1K']],
    [-1024, ['-1K', '−1K']],
    [1.5 * 2 ** 20, ['1.5 MB (1,572,864 bytes)', '1.5M(x)']],
    [1000 * 2 ** 20, ['1e+03MB', '1E3M']],
    [2 ** 60, ['1E', '1 EB', '1024P', '1,048,576 T']],
    [2 ** 80, ['1Y', '1024 ZiB']],
    [320 * 1024, ['320 KiB/s', '320K/sec', '320 kB / s']],
    [
      null,
      ['', 'K', '-', 'n/a', '1,5 GB', '1,0000', '0,500 GB', '1 KBs', '1 KB/h', '1/s', '1 iB', '1K 2K', '1 K B', '(1K)'],
    ],
  ])('%p', (bytes, sizes) => expect(sizes.map(asBytes)).toEqual(sizes.map(() => bytes)));

  test('a decimal comma swaps the marks', () => {
    const sizes = ['1,5K', '1.536', '1 536', '1.5K'];
    expect(sizes.map((size) => asBytes(size, { decimal: ',' }))).toEqual([1536, 1536, 1536, null]);
    expect(() => asBytes('1', { decimal: ';' })).toThrow('Option "decimal" must be one of ".", ",", but got ";"');
  });
});

test('asBytes reads groups with an apostrophe', () => expect(asBytes("1'024 KB")).toBe(2 ** 20));
