/** The name of a value's type: `String`, `Date`, `Object`. Unlike `instanceof`, this holds across realms. */
export function typeName(value: unknown): string {
  return {}.toString.call(value).slice(8, -1);
}

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  return Object(value) === value ? `a value of type ${typeName(value)}` : String(value);
}

export function badValue(name: string, value: unknown, allowed: string): TypeError {
  return new TypeError(`Option "${name}" must be ${allowed}, but got ${show(value)}`);
}
