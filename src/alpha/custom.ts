import { show } from '../errors/show';
import type { Alpha } from '../scan/ordering';
import { createSliceScanner } from '../scan/slices';

/** A user's function. It is handed the bare texts. */
export function customAlpha(compareTexts: (a: string, b: string) => unknown): Alpha {
  function compareChecked(a: string, b: string): number {
    const order = compareTexts(a, b);
    if (typeof order === 'number' && !isNaN(order)) return order;
    throw new TypeError(`The alpha function must return a number, but gave ${show(order)} for ${show([a, b])}`);
  }

  return { scan: createSliceScanner(compareChecked, ''), compareUnits: () => 0 };
}
