// Figures and tables. A measurement is a list with a value for each round.

export const ratio = (value) => value.toFixed(value < 1 ? 2 : 1);
export const megabytes = (bytes) => (bytes / 1e6).toFixed(0);
export const count = (number) => number.toLocaleString('en');

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export function geometricMean(values) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** Divides within each round, so that a slow spell of the machine hits both sides. */
export const paired = (dividends, divisors) => dividends.map((value, round) => value / divisors[round]);

/** How many times as fast one timing is as another in each round, with the margin of error if they have one. */
export function speedUp(timing, rival) {
  const margin = Math.hypot(median(timing.margins), median(rival.margins));
  return { ratios: paired(rival.seconds, timing.seconds), margin };
}

export const fastest = (timings) => timings.toSorted((a, b) => median(a.seconds) - median(b.seconds))[0];

const withError = ({ ratios, margin }) =>
  margin ? `${ratio(median(ratios))} ±${margin.toFixed(0)}%` : withSpread(ratios);

/** The median, and the range of the middle half of the rounds. */
export function withSpread(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const quarter = values.length >> 2;
  return `${ratio(median(values))} (${ratio(sorted[quarter])}–${ratio(sorted.at(-1 - quarter))})`;
}

export function table(head, rows) {
  const rule = head.map((_, column) => (column === 0 ? '---' : '--:'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** A row of paired ratios for each case, and one for their geometric mean. */
export function ratioTable(head, cases, ratiosOf) {
  const rows = cases.map(ratiosOf);
  const cells = rows.map((ratios, n) => [cases[n].name, ...ratios.map(withError)]);
  const means = rows[0].map((_, column) => ratio(geometricMean(rows.map((ratios) => median(ratios[column].ratios)))));
  return table(head, rows.length > 1 ? [...cells, ['**mean**', ...means]] : cells);
}
