// The comparator repairs a wrong guess, so only the count of comparisons shows one. A right guess needs one for each
// item.

import { countComparisons } from '../support/ways';

/** Every way to put the parts together, in a scattered order. `|` separates the choices for one part. */
function labelsOf(...parts) {
  const all = parts.reduce(
    (starts, part) => starts.flatMap((start) => part.split('|').map((end) => start + end)),
    [''],
  );
  return all.map((_, n) => all[(n * 7919) % all.length]);
}

const RELEASES = ['1.|2.|10.', '0.|9.|11.', '0|3|20'];

test.each([
  ['version', 'bare releases', labelsOf(...RELEASES, '|-alpha|-beta.2|-beta.10|-rc.1|-rc.2|-rc.11|-z')],
  ['version', 'names, a v, a tilde and a build', labelsOf('|app-|lib-v|lib-x-', ...RELEASES, '~a|~b+9|+5')],
  ['semver', 'pre-releases', labelsOf(...RELEASES, '|-0|-9|-10|-1a|-B|-a|-a.2|-a.10|-a.b|-a-b|-a10|-a2+9|-a2.1')],
  ['semver', 'a v, and labels that are no versions', labelsOf('v|build ', ...RELEASES, '|-rc.1|-rc.2|-rc.10+x')],
  ['debian', 'epochs and revisions', labelsOf('|1:|10:', ...RELEASES, '|~rc1|a|+dfsg|.1', '-1|-1~bpo1|-1+b1|-10')],
])('%s: %s', (kind, _, labels) => {
  for (const descending of [false, true]) {
    const count = countComparisons(labels, { kind, descending });
    expect(count).toBeGreaterThan(0);
    // Up to 64 more find out that the list is not in order yet.
    expect(count).toBeLessThan(labels.length + 64);
  }
});
