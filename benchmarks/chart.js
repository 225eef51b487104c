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

/** A contender that takes longer than this many seconds is warm within its first call, so that call is timed only once. */
const SLOW = 1;

/** For each panel, the names that a contender sorts in a second. */
function speedsOf(tool) {
  const secondsOf = (list, mode, rounds) => median(time([{ tool }], [list.take()], mode, rounds)[0].seconds);
  const ofLists = firstCallLists().map((list) => {
    const trial = secondsOf(list, 'first', 1);
    return PANELS.map(({ mode, rounds }) => (trial > SLOW ? trial : secondsOf(list, mode, rounds)));
  });
  return PANELS.map((_, panel) => SIZE / geometricMean(ofLists.map((seconds) => seconds[panel])));
}

/** Two bars for each contender, on one scale, as SVG. */
export function chart() {
  const speeds = FIELD.map(speedsOf);
  const panels = PANELS.map((_, panel) => speeds.map((ofTool) => ofTool[panel]));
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
