// Lines travel through the command as their bytes, so that they are written back unchanged whatever their encoding.
// They are decoded only to be compared. UTF-16 cannot be split at bytes, so it travels as UTF-8.

import { isUtf8 } from 'node:buffer';

/** A string with one character, U+0000 to U+00FF, for each byte. */
export type Bytes = string;

/** Gives the text of a line. For plain ASCII that is the very same string. */
export type Decoder = (line: Bytes) => string;

/** How a file was saved, beyond the bytes of its lines. */
export interface Form {
  hasMark: boolean;
  utf16: 'utf-16le' | 'utf-16be' | undefined;
}

export const PLAIN_FORM: Form = { hasMark: false, utf16: undefined };
export const UTF8_MARK: Bytes = '\xef\xbb\xbf';
export const LONGEST_MARK = 4;

/** Bytes 0x80 to 0x9F. Spelled out because some Node versions decode "windows-1252" as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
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
  return (line) => {
    const bytes = Buffer.from(line, 'latin1');
    try {
      return decoder.decode(bytes);
    } catch (cause) {
      const shown = new TextDecoder(encoding).decode(bytes.subarray(0, 80));
      throw new Error(`A line is not valid ${encoding}. Check --encoding. The line starts: ${shown}`, { cause });
    }
  };
}

/** The text with its accents composed, given the bytes that it came from. */
export const composed = (text: string, bytes: Bytes): string => (text === bytes ? text : text.normalize());

/** Tells a file's form from its first bytes. Throws for one that cannot be read, or that belies --encoding. */
export function formOf(head: Buffer, encoding: string | undefined, expectsNul: boolean): Form {
  const start = head.toString('latin1', 0, LONGEST_MARK);
  if (!expectsNul && /^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(start)) throw new Error('is UTF-32. Save it as UTF-8');
  const utf16 = start.startsWith('\xff\xfe') ? 'utf-16le' : start.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
  if (utf16 || start.startsWith(UTF8_MARK)) {
    const agrees = !encoding || (utf16 ? isUtf16(encoding) : encoding === 'utf-8');
    if (!agrees) throw new Error(`has the byte-order mark of ${utf16 ?? 'utf-8'}, so leave out --encoding`);
    return { hasMark: true, utf16 };
  }
  if (isUtf16(encoding)) return { hasMark: false, utf16: encoding };
  if (!expectsNul && /^(([^\0]\0){2}|(\0[^\0]){2})/.test(start)) {
    throw new Error(
      'looks like UTF-16 with no byte-order mark. Use --encoding utf-16le or utf-16be, or -z for NUL ends',
    );
  }
  return PLAIN_FORM;
}

/** Takes each chunk of a file in turn, and then none at the end. It drops the mark. */
export type Converter = (chunk?: Buffer) => Bytes;

export function createConverter({ hasMark, utf16 }: Form): Converter {
  if (utf16) return fromUtf16(utf16);
  let start = hasMark ? UTF8_MARK.length : 0;
  return (chunk) => {
    const bytes = chunk?.toString('latin1', start) ?? '';
    start = 0;
    return bytes;
  };
}

function fromUtf16(encoding: string): Converter {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (chunk) => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined })).toString('latin1');
    } catch (cause) {
      throw new Error('is marked as UTF-16, but is cut short or has an unpaired surrogate', { cause });
    }
  };
}

/** Puts chunks of whole lines back into a form, which need not be known before the first of them is. */
export async function* inForm(chunks: AsyncIterable<Bytes>, currentForm: () => Form): AsyncGenerator<Bytes> {
  let isFirst = true;
  for await (const chunk of chunks) {
    if (chunk === '') continue;
    const { hasMark, utf16 } = currentForm();
    const marked = isFirst && hasMark ? UTF8_MARK + chunk : chunk;
    isFirst = false;
    const wide = utf16 && Buffer.from(Buffer.from(marked, 'latin1').toString(), 'utf16le');
    yield wide ? (utf16 === 'utf-16be' ? wide.swap16() : wide).toString('latin1') : marked;
  }
}
