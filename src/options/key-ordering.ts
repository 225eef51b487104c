import { createNumberReader } from '../scan/formats';
import { readInteger } from '../scan/numbers';
import type { KeyOrdering } from '../scan/ordering';
import type { Options } from './types';

export function createKeyOrdering(options: Options): KeyOrdering {
  const { directories } = options;
  const plainNumbers = !(options.signed || options.decimal || options.thousands || options.exponent);
  return {
    readNumber: plainNumbers ? readInteger : createNumberReader(options),
    plainNumbers,
    zeroOrder: options.leadingZeros === 'first' ? -1 : 1,
    eagerZeros: options.eagerZeros ?? false,
    tieBreak: options.tieBreak ?? true,
    directoryOrder: directories === 'first' ? -1 : directories === 'last' ? 1 : 0,
  };
}
