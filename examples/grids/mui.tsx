import { DataGrid, type GridColDef } from '@mui/x-data-grid';
import { createComparator } from 'alphadecimal';
import { createRoot } from 'react-dom/client';
import { type Bin, bins, orMissing } from './bins.ts';

const column: GridColDef<Bin, Bin['name']> = {
  field: 'name',
  headerName: 'Name',
  getSortComparator(direction) {
    const order = createComparator({ descending: direction === 'desc' });
    return (a, b) => order(orMissing(a), orMissing(b));
  },
};

createRoot(document.getElementById('app')!).render(<DataGrid rows={bins} columns={[column]} />);
