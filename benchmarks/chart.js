// Draws the speeds of the contenders as SVG.

import { SIZE } from './lists.js';
import { count } from './report.js';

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

function panelOf(title, panel, rows, greatest) {
  const top = TOP + panel * (rows.length + 1.5) * ROW;
  const bars = rows.flatMap(({ label, isOurs, speeds }, row) => {
    const y = top + (row + 0.5) * ROW;
    const width = Math.max(Math.round((BARS * speeds[panel]) / greatest), 1);
    const thousands = count(Number((speeds[panel] / 1000).toPrecision(2)));
    return [
      `<text x="${LABELS - 6}" y="${y + 12}" text-anchor="end">${label}</text>`,
      `<rect x="${LABELS}" y="${y}" width="${width}" height="15" class="${isOurs ? 'ours' : 'peer'}"/>`,
      `<text x="${LABELS + width + 4}" y="${y + 12}">${thousands}</text>`,
    ];
  });
  return [`<text x="${LABELS}" y="${top + 4}" class="title">${title}</text>`, ...bars];
}

/** A panel for each title, on one scale. A row has a `label`, `isOurs`, and its `speeds` in names per second, one for each panel. */
export function chart(titles, rows) {
  const greatest = Math.max(...rows.flatMap(({ speeds }) => speeds));
  const height = Math.ceil(TOP + titles.length * (rows.length + 1.25) * ROW);
  const title = 'Thousands of names sorted per second';
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">
  <title>${title}</title>
  <style>${STYLE}
  </style>
  <rect width="100%" height="100%" class="page"/>
  <text x="6" y="16" class="title">${title}</text>
  <text x="6" y="33">Lists of ${count(SIZE)} names. Longer is faster.</text>
  ${titles.flatMap((panel, n) => panelOf(panel, n, rows, greatest)).join('\n  ')}
</svg>
`;
}
