// Lines travel through the command as their bytes, so that they are written back unchanged whatever their encoding.
// They are decoded only to be compared.

import { isUtf8 } from 'node:buffer';
import { TextDecoder } from '@exodus/bytes/encoding-lite.js';

/** A string with one character, U+0000 to U+00FF, for each byte. */
export type Bytes = string;

/** Gives the text of a line. For plain ASCII that is the very same string. */
export type Decoder = (line: Bytes) => string;

export interface Decoding {
  encoding: string | undefined;
  decode: Decoder;
  /** Known once all lines have been decoded. */
  decodingWarnings: string[];
}

/** The names of Windows that the Encoding Standard lacks. */
const CODE_PAGES = new Map(
  Object.entries({ cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5', cp874: 'windows-874' }),
);

export const isUtf16 = (encoding: string | undefined): encoding is 'utf-16le' | 'utf-16be' =>
  encoding === 'utf-16le' || encoding === 'utf-16be';

export const isAscii = (text: string): boolean => /^[^\x80-\uffff]*$/.test(text);

/** The encoding that a line is taken for, or undefined if it is ASCII and so fits any. */
export function guessEncoding(line: Bytes): string | undefined {
  return isAscii(line) ? undefined : isUtf8(Buffer.from(line, 'latin1')) ? 'utf-8' : 'windows-1252';
}

/** With no label, a line is UTF-8 if it is valid as that, and otherwise Windows-1252. So is UTF-16, once it is read. */
export async function createDecoding(label: string | undefined): Promise<Decoding> {
  // This adds the large tables of East Asia to `TextDecoder`.
  if (label !== undefined) await import('@exodus/bytes/encoding.js');
  const decoder = decoderNamed(label ?? 'windows-1252');
  const encoding = label && decoder.encoding;
  const decodingWarnings: string[] = [];

  function decodeAny(line: Bytes): string {
    const buffer = Buffer.from(line, 'latin1');
    if (isUtf16(encoding) || (!encoding && isUtf8(buffer))) return buffer.toString();
    if (!encoding)
      decodingWarnings[0] =
        'some lines are not UTF-8, and are read as Windows-1252. Name their encoding with --encoding';
    try {
      return decoder.decode(buffer);
    } catch (cause) {
      const shown = new TextDecoder(encoding).decode(buffer.subarray(0, 80));
      throw new Error(`A line is not valid ${encoding}. Check --encoding. The line starts: ${shown}`, { cause });
    }
  }
  // ISO-2022-JP spells Japanese in the bytes of ASCII.
  const decode: Decoder = encoding === 'iso-2022-jp' ? decodeAny : (line) => (isAscii(line) ? line : decodeAny(line));
  return { encoding, decode, decodingWarnings };
}

/** Replacing what is not valid would make different lines equal, and -u would drop them. */
function decoderNamed(label: string) {
  try {
    return new TextDecoder(CODE_PAGES.get(label.toLowerCase()) ?? label, { fatal: true, ignoreBOM: true });
  } catch (cause) {
    const wanted = 'the name of an encoding, such as utf-8, windows-1251 or shift_jis';
    throw new Error(`--encoding takes ${wanted}, but got ${JSON.stringify(label)}`, { cause });
  }
}

/** The text with its accents composed, given the bytes that it came from. */
export const composed = (text: string, bytes: Bytes): string => (text === bytes ? text : text.normalize());
