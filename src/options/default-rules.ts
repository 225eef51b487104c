import { folded } from '../alpha/folded';
import { readInteger } from '../scan/numbers';
import type { Rules } from '../scan/rules';

/** The rules when no option is given. They are written out so that their users need not bundle the option parser. */
export const DEFAULT_RULES: Rules = {
  alpha: folded,
  readNumber: readInteger,
  plainNumbers: true,
  canGlance: true,
  zeroOrder: 1,
  eagerZeros: false,
  tieBreak: true,
  directoryOrder: 0,
};
