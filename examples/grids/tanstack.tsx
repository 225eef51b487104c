import {
  type ColumnDef,
  createSortedRowModel,
  rowSortingFeature,
  tableFeatures,
  useTable,
} from '@tanstack/react-table';
import { compare } from 'alphadecimal';
import { createRoot } from 'react-dom/client';
import { type Bin, bins, orMissing } from './bins.ts';

const features = tableFeatures({ rowSortingFeature, sortedRowModel: createSortedRowModel() });

const column: ColumnDef<typeof features, Bin> = {
  id: 'name',
  accessorFn: (bin) => orMissing(bin.name),
  sortFn: (a, b, id) => compare(a.getValue(id), b.getValue(id)),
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
            <td>{row.original.name}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

createRoot(document.getElementById('app')!).render(<Bins />);
