export const ratio = (value) => value.toFixed(2);
export const milliseconds = (seconds) => (seconds * 1000).toFixed(1);
export const megabytes = (bytes) => (bytes / 1e6).toFixed(0);
export const count = (number) => number.toLocaleString('en');

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

export function table(head, rows) {
  const rule = head.map((_, column) => (column === 0 ? '---' : '--:'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A table of ratios, with a row for each list and, if there are several ASCII lists, one for their geometric mean. */
export function ratioTable(head, lists, ratiosOf) {
  const rows = lists.map((list) => ({ list, ratios: ratiosOf(list) }));
  const ascii = rows.filter(({ list }) => list.isAscii);
  const means = head.map((_, column) => geometricMean(ascii.map(({ ratios }) => ratios[column])));
  const all = ascii.length > 1 ? [...rows, { list: { name: '**ASCII mean**' }, ratios: means }] : rows;
  return table(
    ['list', ...head],
    all.map(({ list, ratios }) => [list.name, ...ratios.map(ratio)]),
  );
}
