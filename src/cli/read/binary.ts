// Files that are no text. Sorting their "lines" would ruin them.

/* eslint-disable no-control-regex -- These are bytes. */
const SIGNATURES: [start: RegExp, problem: string][] = [
  [/^PK(\x03\x04|\x05\x06|\x07\x08)/, 'is a zip file, such as a workbook, and not text. Save it as CSV, or unpack it'],
  [/^\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1/, 'is an old Excel or Office file, and not text. Save it as CSV'],
  [/^\x1f\x8b/, 'is compressed with gzip. Unpack it first, for example with zcat'],
  [/^%PDF-\d/, 'is a PDF file, and not text. Take the text out first, for example with pdftotext'],
  // PAR1 is also the name of a gene, with which a list may start.
  [/^PAR1([\x01-\x08\x0e-\x1f]|\0[\0-\x08]|PAR1)/, 'is a Parquet file, and not text. Export it as CSV'],
];

/** How many bytes at its start tell what a file is. */
export const HEAD_LENGTH = 8;

export function refuseBinary(head: Buffer): void {
  const start = head.toString('latin1', 0, HEAD_LENGTH);
  for (const [signature, problem] of SIGNATURES) if (signature.test(start)) throw new Error(problem);
}
