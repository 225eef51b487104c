import { cs, th, zh } from '../../src/collations';
import { createOrdering } from '../../src/options/ordering';
import { CLUSTER } from '../../src/sort/codes';
import { TextReader } from '../../src/sort/reader';
import { createWorkspace } from '../../src/sort/workspace';

test.each([
  ['letters that join', cs, 'chc'],
  ['the space, which Thai ignores', th, 'ก '],
  ['a character that every collation ignores', cs, 'a\u200b'],
  ['characters with long codes', zh, '中\ufdfa'],
])('the reader asks about a unit only on first sight: %s', (_, alpha, word) => {
  const text = word.repeat(20);
  const codeAt = jest.fn(() => CLUSTER);
  const part = { codeAt, varying: '', isExact: true };
  const reader = new TextReader(createWorkspace(1), [text], part, createOrdering({ alpha }));
  while (reader.hasMore(0)) reader.read(0, 1);
  const asked = codeAt.mock.calls.map(([, index]) => text[index]);
  expect(asked).toContain(word[0]);
  expect(asked).toEqual([...new Set(asked)]);
});
