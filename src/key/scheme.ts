import type { KeyFormat } from './format';
import { writeTextKey } from './text';
import { END, writeByte } from './writer';

/** A label that the scheme does not allow starts with the lowest symbol, and then has the key of a text. */
export function schemeFormat(keyOf: (label: string) => string): KeyFormat {
  return (out, label) => {
    const symbols = keyOf(label);
    if (!symbols) writeByte(out, END);
    for (let index = 0; index < symbols.length; index++) writeByte(out, symbols.charCodeAt(index));
    if (!symbols || out.ordering.tieBreak) writeTextKey(out, label);
  };
}
