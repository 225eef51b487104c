// The words by which `sort` orders texts: step 1 of their keys, four symbols at a time.

import { writeByte } from '../../key/writer';
import { lengthOf } from '../../scan/characters';
import type { KeyPart, NextWord, Rules } from '../../scan/rules';

const WORD_BYTES = 4;

export function createWords(texts: string[], rules: Rules, writeRuns: KeyPart): NextWord {
  const out = { bytes: new Uint8Array(texts.length * 32), length: 0, rules };
  const cursors = new Uint32Array(texts.length);
  texts.forEach((text, item) => {
    cursors[item] = out.length;
    writeRuns(out, text, 0, lengthOf(text));
    // The last word ends in at least one zero, which no symbol is.
    do writeByte(out, 0);
    while (out.length % WORD_BYTES);
  });
  const view = new DataView(out.bytes.buffer);
  return (item) => view.getInt32((cursors[item]! += WORD_BYTES) - WORD_BYTES);
}
