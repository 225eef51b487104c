import { OURS } from './contenders.js';
import { geometricMean, milliseconds } from './report.js';
import { FIELD, timesOf } from './speed.js';

const ROW = 26;
const LABELS = 200;
const BARS = 400;

const labelOf = (name) =>
  ({ '.sort()': '.sort(), not natural', 'Intl.Collator': 'Intl.Collator, numeric' })[name] ?? name;

/** A bar for each contender's mean time on the ASCII lists, as SVG. */
export function chart(lists) {
  const ascii = lists.filter(({ isAscii }) => isAscii);
  const means = FIELD.map((name) => [name, geometricMean(ascii.map((list) => timesOf(list)[name]))]);
  means.sort((a, b) => a[1] - b[1]);
  const bars = means.map(([name, seconds], row) => {
    const y = 44 + row * ROW;
    const width = Math.round((BARS * seconds) / means.at(-1)[1]);
    return `  <text x="${LABELS - 8}" y="${y + 14}" text-anchor="end">${OURS[name] ? `alphadecimal ${name}` : labelOf(name)}</text>
  <rect x="${LABELS}" y="${y}" width="${width}" height="18" fill="${OURS[name] ? '#0b6bcb' : '#9aa4af'}"/>
  <text x="${LABELS + width + 6}" y="${y + 14}">${milliseconds(seconds)}</text>`;
  });
  const title = 'Milliseconds to sort 10,000 ASCII strings (lower is better)';
  const [width, height] = [LABELS + BARS + 60, 52 + means.length * ROW];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="sans-serif" font-size="13" fill="#1c2127">
  <title>${title}</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="16" y="26" font-weight="bold">${title}</text>
${bars.join('\n')}
</svg>
`;
}
