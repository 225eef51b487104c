import { OURS, PEERS } from './contenders.js';
import { SIZE } from './lists.js';
import { FEW_ROUNDS, time } from './measure.js';
import { count, geometricMean, median, ratio } from './report.js';
import { realLists } from './speed.js';

const FIELD = ['sort', 'compare', ...Object.keys(PEERS), '.sort()'];
const ROW = 26;
const LABELS = 200;
const BARS = 400;

const labelOf = (name) =>
  ({ '.sort()': '.sort(), not natural', 'Intl.Collator': 'Intl.Collator, numeric' })[name] ?? name;

/** A bar for each contender's mean speed on the real lists, as SVG. */
export function chart() {
  const contenders = FIELD.map((tool) => ({ tool }));
  const times = realLists().map((list) => time(contenders, [list.take()], 'warm', FEW_ROUNDS).map(median));
  const speeds = FIELD.map((name, n) => [name, SIZE / geometricMean(times.map((seconds) => seconds[n]))]);
  speeds.sort((a, b) => b[1] - a[1]);
  const bars = speeds.map(([name, speed], row) => {
    const y = 44 + row * ROW;
    const width = Math.round((BARS * speed) / speeds[0][1]);
    return `  <text x="${LABELS - 8}" y="${y + 14}" text-anchor="end">${OURS[name] ? `alphadecimal ${name}` : labelOf(name)}</text>
  <rect x="${LABELS}" y="${y}" width="${width}" height="18" fill="${OURS[name] ? '#0b6bcb' : '#9aa4af'}"/>
  <text x="${LABELS + width + 6}" y="${y + 14}">${ratio(speed / 1e6)}</text>`;
  });
  const title = `Million strings sorted per second, in real lists of ${count(SIZE)} (longer is faster)`;
  const [width, height] = [LABELS + BARS + 60, 52 + speeds.length * ROW];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="sans-serif" font-size="13" fill="#1c2127">
  <title>${title}</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="16" y="26" font-weight="bold">${title}</text>
${bars.join('\n')}
</svg>
`;
}
