// Lines travel through the command as their bytes, so that they are written back unchanged whatever their encoding.
// They are decoded only to be compared.

import { isUtf8 } from 'node:buffer';

/** A string with one character, U+0000 to U+00FF, for each byte. */
export type Bytes = string;

const LONGEST_MARK = 4;
/** Bytes 0x80 to 0x9F. Spelled out because some Node versions decode "windows-1252" as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The text of a line, with its accents composed: as UTF-8 if it is valid, and otherwise as Windows-1252. */
export function decode(line: Bytes): string {
  if (!/[\x80-\xff]/.test(line)) return line;
  const buffer = Buffer.from(line, 'latin1');
  if (isUtf8(buffer)) return buffer.toString().normalize();
  return line.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** The bytes of a file without its byte-order mark, and as UTF-8 if the mark says UTF-16. */
export async function* withoutMark(chunks: AsyncIterable<Buffer>, expectsNul: boolean): AsyncGenerator<Bytes> {
  let head = Buffer.alloc(0);
  let convert: Converter | undefined;
  for await (const chunk of chunks) {
    if (convert) yield convert(chunk);
    else if ((head = Buffer.concat([head, chunk])).length >= LONGEST_MARK) yield start();
  }
  if (!convert) yield start();
  yield convert!();

  function start(): Bytes {
    const mark = head.toString('latin1', 0, LONGEST_MARK);
    if (!expectsNul && /^(\xff\xfe\0\0|\0\0\xfe\xff|([^\0]\0){2}|(\0[^\0]){2})/.test(mark)) {
      throw new Error('looks like UTF-32, or UTF-16 with no byte-order mark. Save it as UTF-8, or use -z for NUL ends');
    }
    if (mark.startsWith('\xff\xfe')) convert = fromUtf16('utf-16le');
    else if (mark.startsWith('\xfe\xff')) convert = fromUtf16('utf-16be');
    else convert = (chunk) => chunk?.toString('latin1') ?? '';
    return convert(mark.startsWith('\xef\xbb\xbf') ? head.subarray(3) : head);
  }
}

/** Takes each chunk in turn, and then none at the end. */
type Converter = (chunk?: Buffer) => Bytes;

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
