// The suite on long lists of real names. Its table and the chart are made from the same timings, so they agree.

import { chart } from './chart.js';
import { OURS, PEERS } from './contenders.js';
import { fileLists, SIZE } from './lists.js';
import { time } from './measure.js';
import { geometricMean, median, ratio, table } from './report.js';
import { SORT_PATHS } from './speed.js';

const PANELS = [
  { title: 'First call in a process', mode: 'first' },
  { title: 'Warm', mode: 'warm' },
];

const SHOWN = [
  { tool: 'sort', label: 'alphadecimal sort' },
  { tool: 'compare', label: 'alphadecimal compare' },
  ...Object.keys(PEERS).map((tool) => ({ tool, label: tool === 'Intl.Collator' ? 'Intl.Collator, numeric' : tool })),
  { tool: '.sort()', label: '.sort(), not natural' },
];
const FIELD = [...SHOWN, SORT_PATHS];
const COLUMNS = { '`sort`': SHOWN[0], '`sort`, paths': SORT_PATHS, '`compare`': SHOWN[1] };

/** A contender that takes longer than this many seconds is warm within its first call, so only that call is timed. */
const SLOW = 0.5;

/** For each contender, its seconds in each panel. */
function timeField(list) {
  const names = [list.take()];
  const trials = time(FIELD, names, 'first', 1).map(({ seconds: [trial] }) => trial);
  const quick = FIELD.filter((_, n) => trials[n] <= SLOW);
  const panels = PANELS.map(({ mode }) => time(quick, names, mode).map(({ seconds }) => median(seconds)));
  return new Map(FIELD.map((each, n) => [each, panels.map((seconds) => seconds[quick.indexOf(each)] ?? trials[n])]));
}

export function names(lists = fileLists()) {
  const timings = lists.map(timeField);
  const meanOf = (contender, panel, some = timings) =>
    geometricMean(some.map((timing) => timing.get(contender)[panel]));
  const peers = SHOWN.filter(({ tool }) => PEERS[tool]);
  const rivals = PANELS.map((_, panel) => peers.toSorted((a, b) => meanOf(a, panel) - meanOf(b, panel))[0]);

  const ratiosOn = (some) =>
    rivals.flatMap((rival, panel) =>
      Object.values(COLUMNS).map((ours) => ratio(meanOf(rival, panel, some) / meanOf(ours, panel, some))),
    );
  const head = PANELS.flatMap(({ mode }) => Object.keys(COLUMNS).map((column) => `${mode} ${column}`));
  const rows = [...lists.map(({ name }, n) => [name, ...ratiosOn([timings[n]])]), ['**mean**', ...ratiosOn(timings)]];
  const against = [...new Set(rivals.map(({ label }) => label))].join(', and warm against ');

  const bars = SHOWN.map((each) => ({
    label: each.label,
    isOurs: each.tool in OURS,
    speeds: PANELS.map((_, panel) => SIZE / meanOf(each, panel)),
  })).sort((a, b) => b.speeds[1] - a.speeds[1]);
  const titles = PANELS.map(({ title }) => title);
  return { markdown: table([`against ${against}`, ...head], rows), svg: chart(titles, bars) };
}
