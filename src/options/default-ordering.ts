import { folded } from '../alpha/folded';
import { readInteger } from '../scan/numbers';
import type { Ordering } from '../scan/ordering';

/** The ordering when no option is given. It is written out so that its users need not bundle the option parser. */
export const DEFAULT_ORDERING: Ordering = {
  alpha: folded,
  readNumber: readInteger,
  plainNumbers: true,
  canGlance: true,
  zeroOrder: 1,
  eagerZeros: false,
  tieBreak: true,
  directoryOrder: 0,
};
