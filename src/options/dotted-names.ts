// The type of a dotted name in `by`, such as `owner.address.city`.

/** The names of two or three steps that lead into the objects that a `T` holds. */
export type DottedName<T> = StepsInto<T, [unknown]>;

/**
 * `Further` has an element for each step that may yet be added. The names multiply with each step, so where a type
 * holds many objects, as an HTML element does, only the step into them is checked.
 */
type StepsInto<T, Further extends unknown[]> = T extends Leaf | readonly unknown[]
  ? never
  : HasMany<KeysOfObjects<T>> extends true
    ? `${KeysOfObjects<T>}.${string}`
    : { [Key in KeysOfObjects<T>]: `${Key}.${NamesIn<T[Key & keyof T], Further>}` }[KeysOfObjects<T>];

type NamesIn<T, Further extends unknown[]> = T extends Leaf
  ? never
  : T extends readonly unknown[]
    ? 'length' | `${number}` | `${number}.${string}`
    : Extract<keyof T, string | number> | (Further extends [unknown, ...infer Rest] ? StepsInto<T, Rest> : never);

type KeysOfObjects<T> = Extract<keyof { [Key in keyof T as T[Key] extends Leaf ? never : Key]: unknown }, string>;

type Leaf = string | number | bigint | boolean | symbol | null | undefined | Date | ((...args: never) => unknown);

/** Whether a union has more than twelve members. */
type HasMany<Union, Counted extends unknown[] = []> = [Union] extends [never]
  ? false
  : Counted['length'] extends 12
    ? true
    : HasMany<Exclude<Union, OneOf<Union>>, [...Counted, unknown]>;

/** The members become the overloads of one function, and inference takes the last of those. */
type OneOf<Union> = (Union extends unknown ? (overload: () => Union) => void : never) extends (all: infer All) => void
  ? All extends () => infer Last
    ? Last
    : never
  : never;
