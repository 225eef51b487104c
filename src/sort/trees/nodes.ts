// Sorts items that have names, and perhaps lists of children. Each node with such a list is copied, so no input changes.

import { show } from '../../errors/show';
import type { Selector } from '../../options/selector';
import type { TreeSettings } from '../../options/tree';
import { type Sibling, sortSiblings } from './siblings';

/** One list of siblings. */
interface Level {
  id: number;
  /** A copy of the node that has the list, with `sorted` in the place of that list. */
  copy: unknown;
  sorted: unknown[];
  /** Gives the items that have yet to be read. */
  unread: Iterator<unknown>;
  isRead: boolean;
}

interface Entry extends Sibling {
  parent: Level;
  /** What stands for the item in the result. */
  result: unknown;
}

/** The walk keeps a stack of its own, since a tree can be deeper than the engine's. */
export function sortNodes(items: unknown[], nameOf: Selector, settings: TreeSettings): unknown[] {
  const { children, isDirectory } = settings;
  const root: Level = { id: 0, copy: undefined, sorted: [], unread: items.values(), isRead: false };
  const open = [root];
  // A node that stands in several places is read and copied once.
  const levels = new Map<unknown, Level>();
  const entries: Entry[] = [];

  function levelOf(node: unknown): Level | undefined {
    const list = children === undefined ? undefined : (node as Record<PropertyKey, unknown> | undefined)?.[children];
    if (!Array.isArray(list)) return undefined;
    let level = levels.get(node);
    if (level && !level.isRead) throw new TypeError(`The tree has a circle: ${show(nameOf(node))} is inside itself`);
    if (level) return level;
    const sorted: unknown[] = [];
    const copy = copyWith(node as object, children!, sorted);
    levels.set(node, (level = { id: levels.size + 1, copy, sorted, unread: list.values(), isRead: false }));
    open.push(level);
    return level;
  }

  for (let parent; (parent = open[open.length - 1]);) {
    const { done, value: item } = parent.unread.next() as IteratorResult<unknown, undefined>;
    if (done) {
      open.pop()!.isRead = true;
      continue;
    }
    const level = levelOf(item);
    const folder = level ?? (isDirectory(item) ? {} : undefined);
    entries.push({ parent, name: nameOf(item), item, isImplied: false, folder, result: level ? level.copy : item });
  }
  const hasNoOrder =
    settings.columns.length === 0 && entries.length > 0 && entries.every(({ name }) => name === undefined);
  if (hasNoOrder) throw new TypeError('No item has a name. Check "name"');
  for (const { parent, result } of sortSiblings(entries, settings)) parent.sorted.push(result);
  return root.sorted;
}

/** The copy is of the node's class, and is not frozen even if the node is. */
function copyWith(node: object, children: PropertyKey, sorted: unknown[]): unknown {
  const copy = Array.isArray(node)
    ? Object.assign(node.slice(), { [children]: sorted })
    : { ...node, [children]: sorted };
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(node) as object | null);
}
