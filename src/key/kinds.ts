// The key of each kind. Each mirrors its comparison in kinds/, and no key is the start of another.

import type { KindName } from '../kinds/names';
import { writeDebianKey } from './debian';
import type { KeyFormat } from './format';
import { writePathKey } from './path';
import { writeSemverKey } from './semver';
import { writeTextKey } from './text';
import { writeVersionKey } from './version';

export const KEY_FORMATS: Record<KindName, KeyFormat> = {
  text: writeTextKey,
  path: writePathKey,
  version: writeVersionKey,
  semver: writeSemverKey,
  debian: writeDebianKey,
};
