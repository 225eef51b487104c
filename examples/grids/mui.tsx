import { DataGrid, type GridColDef } from '@mui/x-data-grid';
import { createComparator } from 'alphadecimal';
import { createRoot } from 'react-dom/client';
import { type Bin, bins } from './bins.ts';

const column: GridColDef<Bin, string | null> = {
  field: 'name',
  headerName: 'Name',
  getSortComparator(direction) {
    const order = createComparator({ descending: direction === 'desc' });
    return (a, b) => order(a || null, b || null);
  },
};

createRoot(document.getElementById('app')!).render(<DataGrid rows={bins} columns={[column]} />);
