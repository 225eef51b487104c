import {
  type ColumnDef,
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { compare } from 'alphadecimal';
import { createRoot } from 'react-dom/client';
import { type Bin, bins } from './bins.ts';

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });

const column: ColumnDef<typeof features, Bin> = {
  id: 'name',
  accessorFn: (bin) => bin.name || undefined,
  sortFn: (a, b, id) => compare(a.getValue<string>(id), b.getValue<string>(id)),
  sortUndefined: 'last',
  sortDescFirst: false,
};
const columns = [column];

function Bins() {
  const table = useTable({ features, columns, data: bins });
  return (
    <table>
      <thead>
        <tr>
          <th onClick={table.getColumn('name')?.getToggleSortingHandler()}>Name</th>
        </tr>
      </thead>
      <tbody>
        {table.getRowModel().rows.map((row) => (
          <tr key={row.id}>
            <td>{row.getValue<string>('name')}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

createRoot(document.getElementById('app')!).render(<Bins />);
