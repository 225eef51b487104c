// The symbols of one cluster at a time, by which `sort` reads a text no deeper than it has to.

import { digitValue } from '../../scan/digits';
import { NUMBER_STARTS } from '../../scan/formats';
import type { Clusters } from '../../sort/shared/codes';
import type { Alphabet } from '../order/alphabet';
import { areJoined, TAKES_ANY } from '../order/clusters';
import { symbolsOf } from './buckets';
import { createUnitCodes, suitTexts } from './unit-codes';

export function createClusters(alphabet: Alphabet): Clusters {
  const { followers } = alphabet.table.joiners;
  /** What can start a number or end the piece of a path. */
  const bounds = `0${NUMBER_STARTS}/\\`;
  const stayWithinTexts = ![...bounds].some((bound) => followers.has(bound.charCodeAt(0)));
  const found = { symbols: new Uint8Array(0) as Uint8Array, length: 0, standsAlone: false };
  return {
    at(text, start, end) {
      let codePoint = text.codePointAt(start)!;
      let cluster = alphabet.characterOf(codePoint);
      let index = start + (codePoint > 0xffff ? 2 : 1);
      found.standsAlone = !(cluster.joins & TAKES_ANY);
      while (cluster.joins & TAKES_ANY && index < end) {
        const next = alphabet.characterOf((codePoint = text.codePointAt(index)!));
        // `digitValue` searches a list, so the flag rules out most characters first.
        if (!areJoined(cluster.joins, next.joins) || (next.mayStartNumber && digitValue(codePoint) >= 0)) break;
        cluster = alphabet.join(cluster, next);
        index += codePoint > 0xffff ? 2 : 1;
      }
      found.symbols = cluster.symbols ?? symbolsOf(cluster, alphabet);
      found.length = index - start;
      return found;
    },
    unitCodesFor(texts) {
      const codes = stayWithinTexts && createUnitCodes(alphabet);
      return codes && suitTexts(codes, texts) ? codes : undefined;
    },
    stayWithinTexts,
  };
}
