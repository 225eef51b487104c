// Lines travel through the command as their bytes, so that they are written back unchanged whatever their encoding.
// They are decoded only to be compared.

import { isUtf8 } from 'node:buffer';
import { createWindows949Decoder } from './windows-949';

/** A string with one character, U+0000 to U+00FF, for each byte. */
export type Bytes = string;

/** Gives the text of a line. For plain ASCII that is the very same string. */
export type Decoder = (line: Bytes) => string;

/** Bytes 0x80 to 0x9F. Spelled out because some Node versions decode "windows-1252" as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The names of Windows that `TextDecoder` lacks. */
const CODE_PAGES = new Map(
  Object.entries({ cp932: 'shift_jis', cp936: 'gbk', cp949: 'euc-kr', cp950: 'big5', cp874: 'windows-874' }),
);

export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(CODE_PAGES.get(label.toLowerCase()) ?? label).encoding;
  } catch (cause) {
    const examples = 'such as utf-8, windows-1251 or shift_jis';
    throw new Error(`--encoding takes the name of an encoding, ${examples}, but got ${JSON.stringify(label)}`, {
      cause,
    });
  }
}

export const isUtf16 = (encoding: string | undefined): encoding is 'utf-16le' | 'utf-16be' =>
  encoding === 'utf-16le' || encoding === 'utf-16be';

/** With no encoding, a line is UTF-8 if it is valid as that, and otherwise Windows-1252. */
export function createDecoder(encoding: string | undefined): Decoder {
  const decode =
    !encoding || isUtf16(encoding) ? guess : encoding === 'windows-1252' ? fromWindows1252 : strictDecoder(encoding);
  // This one spells Japanese in the bytes of ASCII.
  if (encoding === 'iso-2022-jp') return decode;
  return (line) => (/[\x80-\xff]/.test(line) ? decode(line) : line);
}

/** The encoding that a line is taken for, or undefined if it is ASCII and so fits any. */
export function guessEncoding(line: Bytes): string | undefined {
  if (!/[\x80-\xff]/.test(line)) return undefined;
  return isUtf8(Buffer.from(line, 'latin1')) ? 'utf-8' : 'windows-1252';
}

function guess(line: Bytes): string {
  const buffer = Buffer.from(line, 'latin1');
  return isUtf8(buffer) ? buffer.toString() : fromWindows1252(line);
}

function fromWindows1252(line: Bytes): string {
  return line.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** Replacing what is not valid would make different lines equal, and -u would drop them. */
function strictDecoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding, { fatal: true, ignoreBOM: true });
  const decode: Decoder =
    encoding === 'euc-kr' ? createWindows949Decoder() : (line) => decoder.decode(Buffer.from(line, 'latin1'));
  return (line) => {
    try {
      return decode(line);
    } catch (cause) {
      const shown = new TextDecoder(encoding).decode(Buffer.from(line.slice(0, 80), 'latin1'));
      throw new Error(`A line is not valid ${encoding}. Check --encoding. The line starts: ${shown}`, { cause });
    }
  };
}

/** The text with its accents composed, given the bytes that it came from. */
export const composed = (text: string, bytes: Bytes): string => (text === bytes ? text : text.normalize());
