export interface Bin {
  id: number;
  name: string | null;
}

export const bins: Bin[] = ['bin 10', null, 'bin 9', '', 'Bin 2'].map((name, id) => ({ id, name }));
