import { AllCommunityModule, type ColDef, createGrid } from 'ag-grid-community';
import { createComparator } from 'alphadecimal';
import { type Bin, bins, orMissing } from './bins.ts';

const emptyLast = createComparator();
const emptyFirst = createComparator({ nulls: 'first' });

const column: ColDef<Bin, Bin['name']> = {
  field: 'name',
  cellDataType: false,
  comparator: (a, b, _rowA, _rowB, isDescending) => (isDescending ? emptyFirst : emptyLast)(orMissing(a), orMissing(b)),
};

createGrid(
  document.getElementById('app')!,
  { columnDefs: [column], rowData: bins, ensureDomOrder: true },
  { modules: [AllCommunityModule] },
);
