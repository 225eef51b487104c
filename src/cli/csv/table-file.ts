// One CSV file, in its three parts: what stays on top, the body, and what stays at the bottom.

import type { CommandSettings } from '../arguments/settings';
import type { Source } from '../read/sources';
import { LONGEST_LINE } from '../system/heap';
import { countFooter, TAIL_SIZE } from './footer';
import type { Layout } from './layout';
import { type CsvRecord, isBlank, readRecords, type Separator, sizeOf } from './records';

/** An end of the body, by the name that its flag has. */
export type Edge = 'header' | 'footer';

export class TableFile {
  /** The records that stay at the bottom, which are known once the file has been surveyed. */
  bottom: CsvRecord[] = [];
  private recordsBelowTop = Infinity;
  /** The first and the last records of the body that are not blank, each from its end inwards. */
  readonly edges: Record<Edge, CsvRecord[]> = { header: [], footer: [] };

  constructor(
    readonly source: Source,
    readonly layout: Layout,
    private readonly separator: Separator,
    private readonly settings: CommandSettings,
  ) {}

  /** Shows each record of the body. The last ones are held back until it is known which are the bottom. */
  async survey(see: (records: CsvRecord[]) => void): Promise<void> {
    const { footerRows } = this.settings;
    const tail: CsvRecord[] = [];
    const head = this.edges.header;
    const seeBody = (records: CsvRecord[]): void => {
      see(records);
      if (head.length < TAIL_SIZE && tailStart(head, undefined) === 0)
        head.push(...records.slice(0, TAIL_SIZE).filter(({ cells }) => !isBlank(cells)));
    };
    let count = 0;
    for await (const records of this.body()) {
      count += records.length;
      for (const record of records) tail.push(record);
      seeBody(tail.splice(0, tailStart(tail, footerRows)));
    }
    this.recordsBelowTop = count;
    const rows = tail.map(({ cells }) => cells);
    const bottomLength =
      footerRows === undefined
        ? await countFooter({ rows, allBut: (last) => this.rows(last) }, this.layout.header?.cells)
        : footerRows && footerRows + blanksAtEnd(tail);
    this.bottom = tail.splice(Math.max(tail.length - bottomLength, 0));
    seeBody(tail);
    this.edges.footer = tail.filter(({ cells }) => !isBlank(cells)).reverse();
  }

  /** The N of --footer-rows that gives the same bottom. It does not count the empty rows around that. */
  get footerRows(): number {
    const first = this.bottom.findIndex(({ cells }) => !isBlank(cells));
    return first < 0 ? 0 : this.bottom.length - first - blanksAtEnd(this.bottom);
  }

  async *body({ leftAtEnd = this.bottom.length, splits = true } = {}): AsyncGenerator<CsvRecord[]> {
    let toSkip = this.layout.top.length;
    let toGive = this.recordsBelowTop - leftAtEnd;
    for await (const records of readRecords(this.source, this.separator, this.settings, splits)) {
      toSkip -= records.splice(0, toSkip).length;
      records.splice(toGive);
      toGive -= records.length;
      if (records.length > 0) yield records;
    }
  }

  async *rows(leftAtEnd?: number): AsyncGenerator<string[][]> {
    for await (const records of this.body({ leftAtEnd })) yield records.map(({ cells }) => cells);
  }
}

export function blanksAtEnd(records: CsvRecord[]): number {
  let count = 0;
  while (count < records.length && isBlank(records[records.length - count - 1]!.cells)) count++;
  return count;
}

/** Where the records start that may yet be the bottom. Fewer are searched if they are huge. */
function tailStart(records: CsvRecord[], footerRows: number | undefined): number {
  if (footerRows !== undefined) return Math.max(records.length - (footerRows && footerRows + blanksAtEnd(records)), 0);
  let start = records.length;
  for (let size = 0; start > 0 && records.length - start < TAIL_SIZE && size < LONGEST_LINE;)
    size += sizeOf(records[--start]!);
  return start;
}
