import { OURS, PEERS } from './contenders.js';
import { firstCallLists, SIZE } from './lists.js';
import { time } from './measure.js';
import { count, geometricMean, median, ratio } from './report.js';

const FIELD = ['sort', 'compare', ...Object.keys(PEERS), '.sort()'];
const PANELS = [
  { title: 'First call in a process', mode: 'first', rounds: 7 },
  { title: 'Warm', mode: 'warm', rounds: 1 },
];
const TOP = 70;
const ROW = 26;
const LABELS = 200;
const PANEL = 280;
const BARS = 230;

const labelOf = (name) =>
  OURS[name]
    ? `alphadecimal ${name}`
    : ({ '.sort()': '.sort(), not natural', 'Intl.Collator': 'Intl.Collator, numeric' }[name] ?? name);

function speedsIn({ mode, rounds }) {
  const contenders = FIELD.map((tool) => ({ tool }));
  const timings = firstCallLists().map((list) => time(contenders, [list.take()], mode, rounds));
  return FIELD.map((_, n) => SIZE / geometricMean(timings.map((ofList) => median(ofList[n].seconds))));
}

/** Two bars for each contender, on one scale, as SVG. */
export function chart() {
  const panels = PANELS.map(speedsIn);
  const rows = FIELD.map((name, n) => ({ name, speeds: panels.map((speeds) => speeds[n]) }));
  rows.sort((a, b) => b.speeds[1] - a.speeds[1]);
  const greatest = Math.max(...panels.flat());
  const shapes = rows.flatMap(({ name, speeds }, row) => {
    const y = TOP + row * ROW;
    const bars = speeds.flatMap((speed, panel) => {
      const [x, width] = [LABELS + panel * PANEL, Math.round((BARS * speed) / greatest)];
      return [
        `<rect x="${x}" y="${y}" width="${width}" height="18" fill="${OURS[name] ? '#0b6bcb' : '#9aa4af'}"/>`,
        `<text x="${x + width + 6}" y="${y + 14}">${ratio(speed / 1e6)}</text>`,
      ];
    });
    return [`<text x="${LABELS - 8}" y="${y + 14}" text-anchor="end">${labelOf(name)}</text>`, ...bars];
  });
  const headings = PANELS.map(
    ({ title }, panel) => `<text x="${LABELS + panel * PANEL}" y="${TOP - 12}">${title}</text>`,
  );
  const title = `Million file and camera names sorted per second, in lists of ${count(SIZE)} (longer is faster)`;
  const [width, height] = [LABELS + PANELS.length * PANEL, TOP + 8 + rows.length * ROW];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="sans-serif" font-size="13" fill="#1c2127">
  <title>${title}</title>
  <rect width="100%" height="100%" fill="#fff"/>
  <text x="16" y="26" font-weight="bold">${title}</text>
  ${[...headings, ...shapes].join('\n  ')}
</svg>
`;
}
