// Uses every entry point, and reports its orders and keys. Every engine must report the same lines.

import * as library from 'alphadecimal';
import * as by from 'alphadecimal/by';
import { collationFor, createCollation } from 'alphadecimal/collations';
import sv from 'alphadecimal/collations/sv';
import * as alone from 'alphadecimal/compare';
import { checkComparator } from 'alphadecimal/testing';
import * as versions from 'alphadecimal/versions';

const { createComparator, createSortKey, keyRange, searchRange, sort } = library;

const UNITS = [...'aAbeéÅßłchzйяเก漢カ가𐐨😀 -+._~/\\:!^0129٣𝟏\u0301', '10', '007', 'rc', '1.0', '12345678901234567890'];

let seed = 1;
const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
const listOf = (length) =>
  Array.from({ length }, () => Array.from({ length: below(6) }, () => UNITS[below(UNITS.length)]).join(''));

const lines = [];
const toAscii = (json) => json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
const report = (name, result) => lines.push(`${name}: ${toAscii(JSON.stringify(result))}`);

const SCHEMES = Object.values(versions).filter((exported) => typeof exported !== 'function');
const ORDERS = {
  default: {},
  ordinal: { alpha: 'ordinal', leadingZeros: 'first' },
  formats: { signed: true, decimal: '.', exponent: true },
  directories: { kind: 'path', directories: 'first' },
  ...Object.fromEntries(['path', 'version', 'semver', 'debian'].map((kind) => [kind, { kind }])),
  ...Object.fromEntries(SCHEMES.map((kind) => [kind.name, { kind }])),
  sv: { alpha: sv },
  ...Object.fromEntries(['cs', 'th', 'ja', 'zh-TW'].map((tag) => [tag, { alpha: collationFor(tag) }])),
  rules: { alpha: createCollation('[alternate shifted][reorder Cyrl] &z < ch', sv) },
};

const names = listOf(400);
for (const [name, options] of Object.entries(ORDERS)) {
  report(`${name}, sort`, sort(names, options));
  report(`${name}, comparator`, names.slice(0, 60).sort(createComparator({ ...options, descending: true })));
  report(`${name}, keys`, names.map(createSortKey(options)));
}
report('a tree', library.sortTree(names, { directories: 'first', descending: true }));
report('a long list', sort(listOf(9000)));
report('mixed values', sort([...names, 1.5, -2, 1e21, BigInt(10), null, true, false]).map(String));
report(
  'rows',
  sort(
    names.map((name, n) => [name.length, n % 7, name]),
    { by: [0, { by: 1, descending: true }] },
  ),
);
for (const preset of ['compare', 'comparePaths', 'compareVersions', 'compareSemver', 'compareDebian']) {
  report(preset, names.slice(0, 60).sort(library[preset]));
}
for (const preset of ['compare', 'comparePaths']) report(`${preset}, alone`, names.slice(0, 60).sort(alone[preset]));
for (const kind of ['version', 'semver', 'debian', ...SCHEMES]) {
  report(
    `${kind.name || kind}, parts`,
    names.map((name) => versions.parseVersion(name, kind)),
  );
  report(`${kind.name || kind}, newest`, [versions.newestVersion(names, { kind, like: '1.0.0' })]);
}
for (const typed of names.slice(0, 20)) {
  const { from, to, matches } = searchRange(typed, ORDERS.cs);
  report(`search ${toAscii(typed)}`, [from, to, names.filter(matches), keyRange(typed), library.sortKey(typed)]);
}

const CELLS = [
  'Wed, 5 Mar 2031 09:07 EST',
  '2031年1月15日',
  '-$1,200.50',
  '٥٪',
  'US$ 5',
  '1.5 MB',
  'The “Ark”',
  'Part IX',
  '第十章',
];
for (const name of ['asBytes', 'asDate', 'asDigits', 'asDuration', 'asId', 'asNumber', 'asTitle'])
  report(name, CELLS.map(by[name]));
report('asRank', by.asRank(' Größe', ['a', 'GRÖSSE']));
report(
  'checkComparator',
  checkComparator((a, b) => (a > b ? 1 : 0), ['x', 'y']),
);

if (typeof Intl !== 'undefined') {
  report('Intl, locale', sort(['Åberg', 'Zorn 10', 'Zorn 9', 'ärla'], { locale: 'sv' }));
  report('Intl, asDate', by.asDate('5. März 2031 um 14:07', { locale: 'de' }));
}

// The shells of JavaScriptCore and Hermes have `print`, and the other hosts are given one.
(globalThis.print ?? console.log)(lines.join('\n'));
