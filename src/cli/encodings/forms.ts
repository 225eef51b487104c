// How a file is saved beyond the bytes of its lines. UTF-16 cannot be split at bytes, so it travels as UTF-8.

import { TextDecoder } from '@exodus/bytes/encoding-lite.js';
import { type Bytes, isUtf16 } from './decoders';

export interface Form {
  hasBom: boolean;
  utf16: 'utf-16le' | 'utf-16be' | undefined;
}

export const PLAIN_FORM: Form = { hasBom: false, utf16: undefined };
export const UTF8_BOM: Bytes = '\xef\xbb\xbf';
const LONGEST_BOM = 4;

/** Tells a file's form from its first bytes. Throws for one that cannot be read, or that belies --encoding. */
export function formOf(head: Buffer, encoding: string | undefined, expectsNul: boolean): Form {
  const start = head.toString('latin1', 0, LONGEST_BOM);
  if (!expectsNul && /^(\xff\xfe\0\0|\0\0\xfe\xff)/.test(start)) throw new Error('is UTF-32. Save it as UTF-8');
  const utf16 = start.startsWith('\xff\xfe') ? 'utf-16le' : start.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
  if (utf16 || start.startsWith(UTF8_BOM)) {
    const agrees = !encoding || (utf16 ? isUtf16(encoding) : encoding === 'utf-8');
    if (!agrees) throw new Error(`has the byte-order mark of ${utf16 ?? 'utf-8'}, so leave out --encoding`);
    return { hasBom: true, utf16 };
  }
  if (isUtf16(encoding)) return { hasBom: false, utf16: encoding };
  if (!expectsNul && /^(([^\0]\0){2}|(\0[^\0]){2})/.test(start)) {
    throw new Error(
      'looks like UTF-16 with no byte-order mark. Use --encoding utf-16le or utf-16be, or -z for NUL ends',
    );
  }
  return PLAIN_FORM;
}

/** Takes each chunk of a file in turn, and then none at the end. It drops the byte-order mark. */
export type Converter = (chunk?: Buffer) => Bytes;

export function createConverter({ hasBom, utf16 }: Form): Converter {
  if (utf16) return fromUtf16(utf16);
  let start = hasBom ? UTF8_BOM.length : 0;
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
    const { hasBom, utf16 } = currentForm();
    const withBom = isFirst && hasBom ? UTF8_BOM + chunk : chunk;
    isFirst = false;
    const wide = utf16 && Buffer.from(Buffer.from(withBom, 'latin1').toString(), 'utf16le');
    yield wide ? (utf16 === 'utf-16be' ? wide.swap16() : wide).toString('latin1') : withBom;
  }
}
