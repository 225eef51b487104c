import { show } from '../../errors/show';
import { parseTreeOptions } from '../../options/tree';
import type { NeedsPath, TreeItem, TreeOptions } from '../../options/types';
import { copyOf } from '../sort';
import { sortNodes } from './nodes';
import { sortPaths } from './paths';

/**
 * Sorts paths into a new, flat array in which each folder directly precedes its contents. An item is a path, has the
 * property `path`, or is an entry from Node's `readdir`.
 *
 * @throws TypeError for an item that has no path.
 * @example
 * sortTree(['a.txt', 'a/b.ts', 'a']); // => ['a', 'a/b.ts', 'a.txt']
 */
export function sortTree<T extends TreeItem>(items: Iterable<T>): T[];
/**
 * Sorts a tree, in either direction. Items with paths give a flat array in which each folder directly precedes its
 * contents. With `children`, nested nodes give a new tree, and with `name` alone the items are one level of siblings.
 *
 * @throws TypeError for bad options, an item that has no path, or a node that is inside itself.
 * @example
 * sortTree(['a.txt', 'src/b.ts', 'src'], { directories: 'first' }); // => ['src', 'src/b.ts', 'a.txt']
 * sortTree([{ id: 'a', sub: ['c', 'b'] }], { name: 'id', children: 'sub' }); // => [{ id: 'a', sub: ['b', 'c'] }]
 */
export function sortTree<T, Given extends keyof TreeOptions = 'path'>(
  items: Iterable<T> & NeedsPath<Given>,
  options: (TreeOptions<T> & { [Name in Given]?: unknown }) | undefined,
): T[];
export function sortTree(items: Iterable<unknown>, options?: unknown): unknown[] {
  if (typeof items === 'string') throw new TypeError(`sortTree takes a list of paths, but got ${show(items)}`);
  const settings = parseTreeOptions(options);
  return settings.nameOf ? sortNodes(copyOf(items), settings.nameOf, settings) : sortPaths(copyOf(items), settings);
}
