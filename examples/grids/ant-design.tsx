import { createComparator } from 'alphadecimal';
import { Table, type TableColumnType } from 'antd';
import { createRoot } from 'react-dom/client';
import { type Bin, bins, orMissing } from './bins.ts';

const emptyLast = createComparator();
const emptyFirst = createComparator({ nulls: 'first' });

const column: TableColumnType<Bin> = {
  dataIndex: 'name',
  title: 'Name',
  sorter: (a, b, direction) => (direction === 'descend' ? emptyFirst : emptyLast)(orMissing(a.name), orMissing(b.name)),
};

createRoot(document.getElementById('app')!).render(<Table rowKey="id" dataSource={bins} columns={[column]} />);
