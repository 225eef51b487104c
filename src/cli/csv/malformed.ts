// Looks out for signs that a table is not the CSV that it was read as.

import { type CsvRecord, isBlank, type Separator } from './records';

export class MalformedSigns {
  private rows = 0;
  private longerRows = 0;
  private backslash: CsvRecord | undefined;
  private joined: CsvRecord | undefined;

  constructor(
    private readonly header: CsvRecord | undefined,
    private readonly separator: Separator,
  ) {}

  see(record: CsvRecord): void {
    const { cells, bytes } = record;
    if (!isBlank(cells)) this.rows++;
    if (this.header && cells.length === this.header.cells.length + 1 && cells.at(-1)) this.longerRows++;
    if (!bytes.includes('"')) return;
    if (bytes.includes('\\"') && this.hasEscapedQuote(bytes)) this.backslash ??= record;
    if (this.joinsRows(record)) this.joined ??= record;
  }

  warnings(): string[] {
    const { backslash, joined } = this;
    const withoutQuotes = `To sort lines with no regard for quotes, use --header -t ${this.shownSeparator()} in place of --csv`;
    return [
      2 * this.longerRows > this.rows &&
        'the header has one field fewer than most rows, so its names may belong one field further on. Pick fields with -k',
      backslash &&
        `line ${backslash.lineNumber} has a backslash before a quote, where CSV doubles the quote. ${withoutQuotes}`,
      joined && `a stray quote in line ${joined.lineNumber} seems to join several rows into one. ${withoutQuotes}`,
    ].filter((warning) => typeof warning === 'string');
  }

  /** A value may well end in a backslash, or have one before a doubled quote. */
  private hasEscapedQuote(bytes: string): boolean {
    const endsField = (index: number): boolean =>
      index === bytes.length || bytes.startsWith(this.separator ?? '\n', index);
    return [...bytes.matchAll(/\\("+)/g)].some((match) => {
      const isDoubled = match[1]!.length % 2 === 0;
      return isDoubled === endsField(match.index + match[0].length);
    });
  }

  /** Each of its lines would be a whole row. */
  private joinsRows({ bytes, cells }: CsvRecord): boolean {
    const { separator, header } = this;
    const width = (header?.cells ?? cells).length;
    if (separator === undefined || !/[\r\n]/.test(bytes)) return false;
    return bytes.split(/\r\n?|\n/).every((line) => line === '' || line.split(separator).length === width);
  }

  private shownSeparator(): string {
    return `'${(this.separator ?? ',').replace('\t', '\\t')}'`;
  }
}
