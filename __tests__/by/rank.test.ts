import { asRank } from '../../src/by';

test('asRank gives the place, whatever the case and the outer blanks', () => {
  const ranks = [' Error ', 'FATAL', 'GRÖSSE'.normalize('NFD'), 'info', '', null].map((text) =>
    asRank(text, ['fatal', 'error', 'Größe']),
  );
  expect(ranks).toEqual([1, 0, 2, null, null, null]);
  for (const ranking of [undefined, 0, 'ab', [1]]) expect(() => asRank('a', ranking)).toThrow('an array of strings');
});
