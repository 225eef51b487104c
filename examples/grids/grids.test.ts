import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { openExample } from '../support/browser.ts';

const CELLS = {
  'tanstack.tsx': 'td',
  'ag-grid.ts': '.ag-cell',
  'mui.tsx': '.MuiDataGrid-cell[data-field=name]',
  'ant-design.tsx': 'td',
};

for (const [file, selector] of Object.entries(CELLS)) {
  test(`${file} sorts both ways, with empty cells last`, async (context) => {
    const page = await openExample(context, new URL(file, import.meta.url));

    async function clickAndExpect(names: string[]): Promise<void> {
      // Once the pointer has rested on a narrow header, MUI X shows a tooltip with the same text.
      await page.getByRole('columnheader').getByText('Name', { exact: true }).click();
      // The empty cells tie, and the grids differ in the order that they leave those in.
      const cells = async () => (await page.locator(selector).allTextContents()).map((cell) => cell.replace('N/A', ''));
      // A grid draws its rows a little after the click.
      for (let tries = 0; tries < 100 && String(await cells()) !== String(names); tries++) await setTimeout(100);
      assert.deepEqual(await cells(), names);
    }

    await clickAndExpect(['0', 'Bin 2', 'bin 9', 'bin 10', '', '', '']);
    await clickAndExpect(['bin 10', 'bin 9', 'Bin 2', '0', '', '', '']);
  });
}
