import { createSortKey, sort } from 'alphadecimal';
import * as schemes from 'alphadecimal/versions';
import { read } from '../support/pages';
import { plainOrder } from '../support/pairs';
import KEYS_OF_0_5 from '../support/tag-keys-0.5.0.json';
import PINNED from '../support/version-keys.json';

// Users have stored these. A failure here is a broken promise, and never a reason to update the file.
test.each(Object.entries(PINNED))('the keys of %s are unchanged', (name, rows) => {
  const [bare, full] = [false, true].map((tieBreak) => createSortKey({ kind: schemes[name], tieBreak }));
  expect(rows.map(([label]) => [label, bare(label), full(label)])).toEqual(rows);
});

describe('the keys of tags that 0.5.0 made', () => {
  const key = createSortKey({ kind: schemes.tag });

  test('are in order after the step in the manual', () => {
    const pattern = new RegExp(/`\/(\[:@\].*?)\/i`/.exec(read('docs/sort-keys.md'))[1].replaceAll('\\|', '|'), 'i');
    const stored = KEYS_OF_0_5.map(([label, old]) => [label, pattern.test(label) ? key(label) : old]);
    const inKeyOrder = stored.sort(([, a], [, b]) => plainOrder(a, b)).map(([label]) => label);
    expect(inKeyOrder).toEqual(sort(inKeyOrder, { kind: schemes.tag }));
    expect(stored).toEqual(stored.map(([label]) => [label, key(label)]));
  });

  test('changed only for the labels that were misread', () => {
    const misread = `v1.2.3-9-gfe12ab0 v1.2.3-14-g0a1b2c3 postgres:15-alpine3.19 hub.example:5000/app:2-jdk17.0
      hub.example:5000/app:3@sha256:0a1b2c3d4e hub.example:5000/app:10 2031.3.9-c41d07e2a 2031.3.10-a1b2c3d
      jdk8u72-b15 jdk8u392-b08 jdk8u402-b06 7zip-9.20 7zip-24.08-rc1 7zip-24.08 @acme/s3@2 3d-viewer-1.9 sha-5aa01cd
      main-1234567-1925050000 1511.v2b4a_8c1f0e jdk8-b132 1.8.0_402-b06 21_35-jre`;
    expect(KEYS_OF_0_5.filter(([label, old]) => key(label) !== old).map(([label]) => label)).toEqual(
      misread.split(/\s+/),
    );
  });
});
