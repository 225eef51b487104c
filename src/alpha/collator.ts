import { lengthOf } from '../scan/characters';
import { type Alpha, RUNS, type Scanner, type TextOrder, TIES } from '../scan/ordering';
import { createSliceScanner } from '../scan/slices';
import { comparePlaces, type Places, probe } from './probe';
import { havePlainNumbers, placesNumbersAsDigits } from './whole-strings';

type LocaleArgument = Parameters<typeof Intl.Collator>[0];

/**
 * Probing a collator (see probe.ts) takes about as long as this many comparisons, so it waits until there have been
 * that many.
 */
export const PROBE_AFTER = 40_000;
export const SAMPLE_EVERY = 80;
const SAMPLE_LENGTH = 40;

/**
 * How texts and numbers compare in one locale. It is at base sensitivity, so that case and accents never outrank a
 * later number.
 */
interface BaseOrder {
  compareTexts: TextOrder;
  /** A numeric collator, if that can compare the texts and the numbers in one call. */
  compareWhole: TextOrder | undefined;
  /** Until the probe: how many pairs were scanned, and the start of some of them. */
  scans: number;
  sample: string;
  places: Places | undefined;
}

/** Programs often make a comparator for each sort, so these are shared by all that have the same settings. */
const baseOrders = new Map<string, BaseOrder>();
const MAX_BASE_ORDERS = 100;

export function localeAlpha(given: LocaleArgument): Alpha {
  // The collators are made later, and the caller may have changed its list by then.
  const locale = [given ?? []].flat().map(String);
  return alphaOf(baseOrderOf(locale, {}), lazyCollator(locale, {}));
}

export function collatorAlpha(collator: Intl.Collator): Alpha {
  const { locale, ...settings } = collator.resolvedOptions();
  return alphaOf(baseOrderOf(locale, settings as Intl.CollatorOptions), collator.compare);
}

function alphaOf(base: BaseOrder, compareSpelling: TextOrder): Alpha {
  const { compareTexts, compareWhole } = base;
  const scanSlices = createSliceScanner((a, b) => (a === b ? 0 : compareTexts(a, b)), '0', compareSpelling);

  const scan: Scanner = (a, aStart, aEnd, b, bStart, bEnd, ordering, scope) => {
    if (scope & RUNS && ordering.canGlance) {
      if (!base.places) probeIfDue(base, a);
      const x = rangeOf(a, aStart, aEnd);
      const y = rangeOf(b, bStart, bEnd);
      if (compareWhole && !ordering.eagerZeros && havePlainNumbers(x, y)) {
        const order = compareWhole(x, y);
        return order || !(scope & TIES) ? order : scanSlices(a, aStart, aEnd, b, bStart, bEnd, ordering, TIES);
      }
    }
    return scanSlices(a, aStart, aEnd, b, bStart, bEnd, ordering, scope);
  };

  return {
    scan,
    compareUnits: (_x, _y, a, b, index) => (base.places ? comparePlaces(a, b, index, base.places) : 0),
    compareCharacters: compareTexts,
  };
}

function probeIfDue(base: BaseOrder, text: string): void {
  if (base.scans % SAMPLE_EVERY === 0) base.sample += text.slice(0, SAMPLE_LENGTH);
  if (++base.scans < PROBE_AFTER) return;
  base.places = probe(base.compareTexts, base.sample);
  base.sample = '';
}

const rangeOf = (text: string, start: number, end: number): string =>
  start === 0 && end === lengthOf(text) ? text : text.slice(start, end);

function baseOrderOf(locale: LocaleArgument, settings: Intl.CollatorOptions): BaseOrder {
  const name = `${String(locale)} ${JSON.stringify(settings)}`;
  const known = baseOrders.get(name);
  if (known) return known;

  const baseSettings = { ...settings, sensitivity: 'base' } as const;
  const { compare } = new Intl.Collator(locale, { ...baseSettings, numeric: true });
  const base = {
    compareTexts: lazyCollator(locale, baseSettings),
    compareWhole: placesNumbersAsDigits(compare) ? compare : undefined,
    scans: 0,
    sample: '',
    places: undefined,
  };
  if (baseOrders.size === MAX_BASE_ORDERS) baseOrders.clear();
  baseOrders.set(name, base);
  return base;
}

/** A short list is often sorted without ever needing it. */
function lazyCollator(locale: LocaleArgument, settings: Intl.CollatorOptions): TextOrder {
  let compare: TextOrder | undefined;
  return (a, b) => (compare ??= new Intl.Collator(locale, settings).compare)(a, b);
}
