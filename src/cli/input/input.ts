// What the commands work on, whether it is plain lines or the records of a CSV file.

import type { Column } from '../cells/columns';
import type { Bytes, Form } from '../read/forms';

export interface Input<Row> {
  /** Each is read once. */
  files: InputFile[];
  rowOf: (line: Bytes) => Row;
  columns: Column<Row>[];
  /** The form that the output takes. It is known once a line has been read. */
  form: () => Form;
  /** What the user should hear of. It is known once all has been read. */
  warnings: () => string[];
}

export interface InputFile {
  name: string;
  batches: AsyncIterable<Batch>;
}

/** One or more lines. In a CSV file, a record counts as a line even if it has line breaks. */
export interface Batch {
  lines: Bytes[];
  /** The end of each line. It is empty only for a line that is all of its file and has none. */
  ends: string[];
  /** Whether these lines stay on top. They come before all others. */
  isTop: boolean;
  /** Where in its file a line starts, counted from 1. */
  lineNumberOf: (index: number) => number;
}

export const unusedSeparatorWarning = (separator: string): string =>
  `no line has the separator ${JSON.stringify(separator)} that -t gives`;
