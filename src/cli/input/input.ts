// What the commands work on, whether it is plain lines or the records of a CSV file.

import type { CommandSettings } from '../arguments/settings';
import { lastIf, type RowOrder } from '../cells/columns';
import { type Bytes, guessEncoding, isAscii } from '../encodings/decoders';
import type { Form } from '../encodings/forms';
import type { Lines } from '../read/lines';

export interface Input<Row> extends RowOrder<Row> {
  /** Each file can be read once. */
  files: InputFile[];
  /** The form that the output takes. It is known once a line has been read. */
  form: () => Form;
  /** What the user should hear of. It is known once all has been read. */
  warnings: () => string[];
}

export interface InputFile {
  name: string;
  batches: AsyncIterable<Batch>;
}

/** Only the body is sorted. The top comes before all other lines, and the bottom after them. */
export type Place = 'top' | 'body' | 'bottom';

/** The lines that stay where they are. */
export type Frame = Record<'top' | 'bottom', Lines[]>;

/** One or more lines. In a CSV file, a record counts as a line even if it has line breaks. */
export interface Batch extends Lines {
  place: Place;
  /** The end of the first line of its file, if that is known beforehand. A table has line breaks that end no record. */
  firstEnd?: string | undefined;
  /** Where in its file a line starts, counted from 1. */
  lineNumberOf: (index: number) => number;
}

/** The lines of a file that are to be sorted. The others are added to the frame. */
export async function* bodyOf({ batches }: InputFile, frame: Frame): AsyncGenerator<Lines> {
  for await (const batch of batches) {
    if (batch.place === 'body') yield batch;
    else frame[batch.place].push(batch);
  }
}

/** For -u, which must keep a text in Windows-1252 beside the same text in UTF-8, since their bytes differ. */
export function withEncodingsApart<Row>(input: Input<Row>): Input<{ row: Row; line: Bytes }> {
  const { rowOf, columns, restOf } = input;
  const isGuessed = ({ row, line }: { row: Row; line: Bytes }): boolean =>
    guessEncoding(line) === 'windows-1252' && columns.some(({ valueOf }) => !isAscii(String(valueOf(row))));
  return {
    ...input,
    rowOf: (line) => ({ row: rowOf(line), line }),
    columns: [
      ...columns.map((column) => ({ ...column, valueOf: ({ row }: { row: Row }) => column.valueOf(row) })),
      lastIf(isGuessed),
    ],
    restOf: restOf && (({ row }) => restOf(row)),
  };
}

export const unusedSeparatorWarning = ({ separator, flags }: CommandSettings): string =>
  `no line has the separator ${JSON.stringify(separator)} that ${flags.tsv ? '--tsv' : '-t'} gives`;
