import type { ReactElement, ReactNode } from 'react';

const ROWS_SHOWN = 200;

interface PlainTableProps<Item> {
  label: string;
  items: readonly Item[];
  /** How many there are in all, if `items` are only the first. */
  total?: number;
  columns: Record<string, (item: Item) => ReactNode>;
}

/** The first rows of a list, to read. */
export function PlainTable<Item>({ label, items, total = items.length, columns }: PlainTableProps<Item>): ReactElement {
  const shown = items.slice(0, ROWS_SHOWN);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, which the keyboard must be able to do too.
    <section className="import-scroll" aria-label={label} tabIndex={0}>
      <table className="import-table">
        <thead>
          <tr>
            {Object.keys(columns).map((header) => (
              <th key={header}>{header}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {[...shown.entries()].map(([position, item]) => (
            <tr key={position}>
              {Object.entries(columns).map(([header, render]) => (
                <td key={header}>{render(item)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {total > shown.length && (
        <p className="muted import-more">and {(total - shown.length).toLocaleString('en')} more</p>
      )}
    </section>
  );
}
