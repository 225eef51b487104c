// The UTF-16 units that the code refers to by name.

export const SPACE = 0x20;
export const PLUS = 0x2b;
export const HYPHEN = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const DIGIT_ZERO = 0x30;
export const DIGIT_NINE = 0x39;
export const COLON = 0x3a;
export const CAPITAL_A = 0x41;
export const CAPITAL_E = 0x45;
export const CAPITAL_V = 0x56;
export const CAPITAL_Z = 0x5a;
export const BACKSLASH = 0x5c;
export const UNDERSCORE = 0x5f;
export const SMALL_A = 0x61;
export const SMALL_E = 0x65;
export const SMALL_V = 0x76;
export const SMALL_Z = 0x7a;
export const TILDE = 0x7e;
export const NO_BREAK_SPACE = 0xa0;
export const NARROW_NO_BREAK_SPACE = 0x202f;
export const MINUS = 0x2212;
