import { OURS, PEERS } from './contenders.js';
import { fileLists, SIZE } from './lists.js';
import { FEW_ROUNDS, time } from './measure.js';
import { count, geometricMean, median } from './report.js';

const FIELD = ['sort', 'compare', ...Object.keys(PEERS), '.sort()'];
const PANELS = [
  { title: 'First call in a process', mode: 'first', rounds: 7 },
  { title: 'Warm', mode: 'warm', rounds: FEW_ROUNDS },
];

// The panels stand one above the other, so that the chart can be read on a phone.
const WIDTH = 360;
const TOP = 52;
const ROW = 21;
const LABELS = 158;
const BARS = 150;

const STYLE = `
    text { font: 13px sans-serif; fill: #1c2127 } .title { font-weight: bold }
    .page { fill: #fff } .ours { fill: #0b6bcb } .peer { fill: #9aa4af }
    @media (prefers-color-scheme: dark) {
      text { fill: #dfdfd6 } .page { fill: #1b1b1f } .ours { fill: #6cb0ff } .peer { fill: #6a737d }
    }`;

const labelOf = (name) =>
  OURS[name]
    ? `alphadecimal ${name}`
    : ({ '.sort()': '.sort(), not natural', 'Intl.Collator': 'Intl.Collator, numeric' }[name] ?? name);

/**
 * A contender that takes longer than this many seconds is warm within its first call, so that call is timed only once.
 */
const SLOW = 1;

/** For each panel, the names that a contender sorts in a second. */
function speedsOf(tool) {
  const secondsOf = (list, mode, rounds) => median(time([{ tool }], [list.take()], mode, rounds)[0].seconds);
  const ofLists = fileLists().map((list) => {
    const trial = secondsOf(list, 'first', 1);
    return PANELS.map(({ mode, rounds }) => (trial > SLOW ? trial : secondsOf(list, mode, rounds)));
  });
  return PANELS.map((_, panel) => SIZE / geometricMean(ofLists.map((seconds) => seconds[panel])));
}

function panelOf({ title }, panel, rows, greatest) {
  const top = TOP + panel * (rows.length + 1.5) * ROW;
  const bars = rows.flatMap(({ name, speeds }, row) => {
    const y = top + (row + 0.5) * ROW;
    const width = Math.max(Math.round((BARS * speeds[panel]) / greatest), 1);
    const thousands = count(Number((speeds[panel] / 1000).toPrecision(2)));
    return [
      `<text x="${LABELS - 6}" y="${y + 12}" text-anchor="end">${labelOf(name)}</text>`,
      `<rect x="${LABELS}" y="${y}" width="${width}" height="15" class="${OURS[name] ? 'ours' : 'peer'}"/>`,
      `<text x="${LABELS + width + 4}" y="${y + 12}">${thousands}</text>`,
    ];
  });
  return [`<text x="${LABELS}" y="${top + 4}" class="title">${title}</text>`, ...bars];
}

/** Two bars for each contender, on one scale, as SVG. */
export function chart() {
  const rows = FIELD.map((name) => ({ name, speeds: speedsOf(name) })).sort((a, b) => b.speeds[1] - a.speeds[1]);
  const greatest = Math.max(...rows.flatMap(({ speeds }) => speeds));
  const height = Math.ceil(TOP + PANELS.length * (rows.length + 1.25) * ROW);
  const title = 'Thousands of names sorted per second';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
  <title>${title}</title>
  <style>${STYLE}
  </style>
  <rect width="100%" height="100%" class="page"/>
  <text x="6" y="16" class="title">${title}</text>
  <text x="6" y="33">Lists of ${count(SIZE)} names. Longer is faster.</text>
  ${PANELS.flatMap((panel, n) => panelOf(panel, n, rows, greatest)).join('\n  ')}
</svg>
`;
}
