// The order of `ComparableVersion` in Maven 3.9.
//
// Maven reads a label as nested lists: `1.2-rc-3` is [1, 2, [rc, [3]]]. A list is always the last item of its parent,
// so a flat row of items will do, with `-` where a list opens. Maven compares the longer of two labels with nothing,
// which can contradict its order of items. So each item first tells whether the label from there on is below or above
// nothing.

import type { VersionScheme } from '../options/types';
import { DIGIT_NINE, DIGIT_ZERO, DOT, HYPHEN } from '../scan/units';
import { parseArtifact } from './artifact';
import { createScheme, isDigits, marker, number, word } from './scheme';

const OPENS_LIST = '-';

/** The rank of each marker is its place here. `<` and `>` tell whether what follows is below or above nothing. */
const RANKS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '<ga', '<-', '<0', 'END', '>ga', 'sp', 'WORD', '>-'];
const PRE_RELEASES = 5;

/**
 * The kind for Maven artifacts. Any string is a label.
 *
 * @example
 * sort(['1.0-sp1', '1.0', '1.0.CR1', '1.0.M1'], { kind: maven }); // => ['1.0.M1', '1.0.CR1', '1.0', '1.0-sp1']
 */
export const maven: VersionScheme = /* @__PURE__ */ createScheme('maven', keyOf, parseArtifact);

function keyOf(label: string): string {
  let key = markerOf('END');
  /** How the items that have been seen compare with nothing. It is empty as long as they equal it. */
  let side = '';
  let isAtEndOfList = true;
  for (const item of itemsOf(label.toLowerCase()).reverse()) {
    const isNothing = item === '0' || item === 'ga';
    if (item === OPENS_LIST ? !side : isNothing && isAtEndOfList) continue;
    isAtEndOfList = item === OPENS_LIST;
    if (isAtEndOfList || (isNothing && side + item !== '>0')) {
      key = markerOf(side + item) + key;
      continue;
    }
    const rank = item[0]! >= 'a' ? RANKS.indexOf(item) : -1;
    side = rank >= 0 && rank < PRE_RELEASES ? '<' : '>';
    key = (isDigits(item) ? number(item) : rank < 0 ? markerOf('WORD') + word(item) : marker(rank)) + key;
  }
  return key;
}

const markerOf = (name: string): string => marker(RANKS.indexOf(name));

function itemsOf(label: string): string[] {
  const items: string[] = [];
  for (let start = 0, end = 0; start < label.length; start = end) {
    const own = classAt(label, start);
    while (own !== 'separator' && end < label.length && classAt(label, end) === own) end++;
    const text = label.slice(start, end);
    const separator = end < label.length && classAt(label, end) === 'separator' ? label[end++] : undefined;
    const touchesNext = !separator && end < label.length;
    // A word that ends the label or touches a number starts a list, so that `1.rc1` is `1-rc-1`.
    if (!separator && own === 'letter' && items.length > 0 && items[items.length - 1] !== OPENS_LIST)
      items.push(OPENS_LIST);
    items.push(own === 'letter' ? usualSpelling(text, touchesNext) : Number(text) === 0 ? '0' : text);
    if (separator === '-' || touchesNext) items.push(OPENS_LIST);
  }
  return items;
}

/** To Maven, all that is no digit and no separator is a letter. */
function classAt(label: string, index: number): 'digit' | 'separator' | 'letter' {
  const unit = label.charCodeAt(index);
  return unit >= DIGIT_ZERO && unit <= DIGIT_NINE ? 'digit' : unit === DOT || unit === HYPHEN ? 'separator' : 'letter';
}

function usualSpelling(text: string, touchesNumber: boolean): string {
  if (text === 'final' || text === 'release') return 'ga';
  if (text === 'cr') return 'rc';
  return (touchesNumber && /^[abm]$/.test(text) && RANKS.find((name) => name.startsWith(text))) || text;
}
