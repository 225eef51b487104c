import type { Alpha } from '../scan/rules';
import { createScanner } from '../scan/scanner';

/** The default: case and accents only break ties. */
export const folded: Alpha = { scan: /* @__PURE__ */ createScanner(true) };
