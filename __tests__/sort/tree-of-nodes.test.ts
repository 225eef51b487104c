// The trees that have no paths of their own: entries from `readdir`, one level of names, and nested nodes.

import { mkdirSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { sortTree } from 'alphadecimal';
import { tag } from 'alphadecimal/versions';
import { folder, save } from '../support/command';

describe('entries from readdir', () => {
  const album = join(folder, 'album');
  for (const disc of ['disc 10', 'disc 2', 'empty']) mkdirSync(join(album, disc), { recursive: true });
  for (const file of ['a.txt', 'disc 2/t10', 'disc 2/t9', 'disc 10/t1']) save(join('album', file), '');
  const nearby = relative('.', album);
  const namesOf = (entries) => entries.map(({ name }) => name).join();

  test.each([album, `${album}/`, nearby, `./${nearby}`, `${album}/empty/..`, `${album}//.`])('of folder %#', (top) => {
    const entries = readdirSync(top, { recursive: true, withFileTypes: true });
    expect(namesOf(sortTree(entries))).toBe('a.txt,disc 2,t9,t10,disc 10,t1,empty');
    expect(namesOf(sortTree(entries, { directories: 'first', descending: true }))).toBe(
      'empty,disc 10,t1,disc 2,t10,t9,a.txt',
    );
  });

  test('of one level', () => {
    const entries = readdirSync(album, { withFileTypes: true });
    expect(namesOf(sortTree(entries, { name: 'name', directories: 'first' }))).toBe('disc 2,disc 10,empty,a.txt');
  });

  test('another object with a method isDirectory keeps its own path', () => {
    const items = ['b/a', 'a/b'].map((path) => ({ path, name: path[2], isDirectory: () => false }));
    expect(namesOf(sortTree(items))).toBe('b,a');
  });
});

test('names are never split at a slash', () => {
  const rows = ['I/O', 'z', 'I am', 'i\\p', 'a (2).txt', 'a.txt', null].map((title) => ({
    title,
    isFolder: title === 'z',
  }));
  const titles = (options) => sortTree(rows, { name: 'title', ...options }).map(({ title }) => title);
  expect(titles({ directories: 'first' })).toEqual(['a.txt', 'a (2).txt', 'I am', 'I/O', 'i\\p', 'z', null]);
  expect(titles({ directories: 'first', isDirectory: 'isFolder', first: ['I/O'] }).slice(0, 3)).toEqual([
    'I/O',
    'z',
    'a.txt',
  ]);
});

const frozen = (value) => (Object(value) === value && Object.values(value).forEach(frozen), Object.freeze(value));
const NESTED = { name: 'title', children: 'items' };
const MENU = frozen([
  {
    title: 'Step 10',
    rank: 1,
    items: ['v1.0', 'v1.0-rc1', { title: 'b', items: [{ title: 'c10' }, { title: 'c9' }] }],
  },
  { title: 'About', rank: 2, items: null },
  { title: 'Step 9', rank: 3, items: [] },
]);
const outline = (nodes) =>
  nodes.map((node) => (node.title ?? node) + (node.items ? `(${outline(node.items)})` : '')).join(' ');

test.each([
  [{}, 'About Step 9() Step 10(b(c9 c10) v1.0 v1.0-rc1)'],
  [{ directories: 'first', descending: true }, 'Step 10(b(c10 c9) v1.0-rc1 v1.0) Step 9() About'],
  [{ by: 'rank', directories: 'last' }, 'About Step 10(v1.0 v1.0-rc1 b(c9 c10)) Step 9()'],
  [{ last: [/^[Ab]/], kind: tag }, 'Step 9() Step 10(v1.0-rc1 v1.0 b(c9 c10)) About'],
])('nested nodes with %j', (options, sorted) =>
  expect(outline(sortTree(MENU, { ...NESTED, ...options }))).toBe(sorted),
);

test('a node with children is copied with its class and its other properties, and a leaf is not', () => {
  class Node {
    constructor(name, children) {
      Object.assign(this, { name, children, extra: 1 });
    }
  }
  const [b, a] = [new Node('b'), new Node('a')];
  const top = new Node('top', [b, a]);
  const [copy] = sortTree([top], { children: 'children' });
  expect(copy).toStrictEqual(new Node('top', [a, b]));
  expect(copy.children[0]).toBe(a);
  expect(top.children).toEqual([b, a]);
});

test('a depth of 20,000, even if each node stands twice in its parent', () => {
  let node = { title: 'leaf' };
  for (let depth = 0; depth < 20_000; depth++) node = { title: 'b', items: [node, node, { title: 'a' }] };
  let depth = 0;
  for ([node] = sortTree([node], NESTED); node.items?.[0].title === 'a'; node = node.items[2]) depth++;
  expect([depth, node.title]).toEqual([20_000, 'leaf']);
});

test('a circle is refused', () => {
  const top = { title: 'top', items: [{ title: 'below', items: [] }] };
  top.items[0].items.push(top);
  expect(() => sortTree([top], NESTED)).toThrow(new TypeError('The tree has a circle: "top" is inside itself'));
});

test.each([
  ['b/a', undefined, 'sortTree takes a list of paths, but got "b/a"'],
  [[], { name: 'a', path: 'b' }, '"path" cannot go with "name" or "children"'],
  [[], { children: (node) => node.items }, '"children" must be the name of a property'],
  [[{ title: 'a' }], { children: 'items' }, 'No item has a name. Check "name"'],
  [[{ title: {} }], NESTED, 'in the property "title"'],
])('%j with %j is refused', (items, options, message) => expect(() => sortTree(items, options)).toThrow(message));
