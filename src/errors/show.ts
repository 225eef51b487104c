const ELLIPSIS = '\u2026';
const LONGEST_SHOWN = 60;

/** The name of a value's type: `String`, `Date`, `Object`. Unlike `instanceof`, this holds across realms. */
export function typeName(value: unknown): string {
  return {}.toString.call(value).slice(8, -1).slice(0, LONGEST_SHOWN);
}

/** A value as an error message shows it. Of a long one it shows the start, and it reads no more than that. */
export function show(value: unknown, room = LONGEST_SHOWN): string {
  if (Array.isArray(value)) {
    let items = '';
    for (const item of value) {
      if (items) items += ', ';
      if (items.length >= room) return `[${items}${ELLIPSIS}]`;
      items += show(item, room - items.length - 2);
    }
    return `[${items}]`;
  }
  const type = typeName(value);
  // These are written as the names that they are imported under.
  if (type === 'VersionScheme' || type === 'Collation') return (value as { name: string }).name;
  if (type === 'Intl.Locale') return `new Intl.Locale(${show(String(value))})`;
  if (Object(value) === value) return `a value of type ${type}`;
  const text = typeof value === 'string' ? JSON.stringify(value.slice(0, LONGEST_SHOWN)) : String(value);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}${ELLIPSIS}` : text;
}

export function badValue(name: string, value: unknown, allowed: string, hint = ''): TypeError {
  return new TypeError(`Option "${name}" must be ${allowed}, but got ${show(value)}${hint}`);
}
