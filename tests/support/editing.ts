import type { Locator, Page } from 'playwright-core';

/** Types as a planner would: a tab is the Tab key, a new line is Enter, and `{Name}` is any other key. */
export async function typeKeys(page: Page, keys: string): Promise<void> {
  for (const part of keys.split(/(\t|\{[^}]+\})/).filter(Boolean)) {
    if (part === '\t') await page.keyboard.press('Tab');
    else if (part.startsWith('{')) await page.keyboard.press(part.slice(1, -1));
    else await page.keyboard.type(part);
  }
}

/** The cell of the row with this name, in the column with this id. */
export function cellOf(page: Page, row: string, column: string): Locator {
  return page
    .getByRole('row')
    .filter({ has: page.getByRole('rowheader', { name: row, exact: true }) })
    .locator(`[data-column="${column}"]`);
}

export async function typeInto(page: Page, row: string, column: string, keys: string): Promise<void> {
  await cellOf(page, row, column).click();
  await typeKeys(page, keys);
}

export function rowNames(page: Page, grid: string): Promise<string[]> {
  return page.getByRole('grid', { name: grid }).getByRole('rowheader').allTextContents();
}

/** Presses the button, and waits for the dialog that it opens. */
export async function openDialog(page: Page, button: string, title: string | RegExp): Promise<Locator> {
  await page.getByRole('button', { name: button, exact: true }).last().click();
  const dialog = page.getByRole('dialog', { name: title });
  await dialog.waitFor();
  return dialog;
}
