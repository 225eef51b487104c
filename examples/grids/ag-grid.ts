import { AllCommunityModule, type ColDef, createGrid } from 'ag-grid-community';
import { createComparator } from 'alphadecimal';
import { type Bin, bins } from './bins.ts';

const emptyLast = createComparator();
const emptyFirst = createComparator({ nulls: 'first' });

const column: ColDef<Bin, string | null> = {
  field: 'name',
  comparator: (a, b, _rowA, _rowB, isDescending) => (isDescending ? emptyFirst : emptyLast)(a || null, b || null),
};

createGrid(
  document.getElementById('app')!,
  { columnDefs: [column], rowData: bins, ensureDomOrder: true },
  { modules: [AllCommunityModule] },
);
