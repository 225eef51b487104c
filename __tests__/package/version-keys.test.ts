import { createSortKey } from 'alphadecimal';
import * as schemes from 'alphadecimal/versions';
import PINNED from '../support/version-keys.json';

// Users have stored these. A failure here is a broken promise, and never a reason to update the file.
test.each(Object.entries(PINNED))('the keys of %s are unchanged', (name, rows) => {
  const [bare, full] = [false, true].map((tieBreak) => createSortKey({ kind: schemes[name], tieBreak }));
  expect(rows.map(([label]) => [label, bare(label), full(label)])).toEqual(rows);
});
