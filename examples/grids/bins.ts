export interface Bin {
  id: number;
  name: string | number | null;
}

export const bins: Bin[] = ['bin 10', null, 'N/A', 'bin 9', '', 0, 'Bin 2'].map((name, id) => ({ id, name }));

/** The cells that stand for no value. A zero is not among them. */
const EMPTY: unknown[] = [null, '', 'N/A'];
export const orMissing = <T>(cell: T) => (EMPTY.includes(cell) ? undefined : cell);
