import { type ReactElement, useState } from 'react';
import {
  assignField,
  FIELD_LABELS,
  FIELDS,
  fieldsOf,
  SHAPE_LABELS,
  SHAPES,
} from '../../domain/contract/import-fields.ts';
import type { TableChoice, TableView } from '../../domain/contract/importing.ts';
import { plural } from '../../domain/model/words.ts';
import { Badge, Button, Select } from '../ui/index.ts';

const SHAPE_OPTIONS = SHAPES.map((value) => ({ value, label: SHAPE_LABELS[value] }));

interface ColumnMapperProps {
  tables: TableView[];
  choices: TableChoice[];
  remembered: TableChoice[];
  onChange(index: number, choice: TableChoice): void;
}

/** What each column was taken for, for the planner to correct. */
export function ColumnMapper({ tables, choices, remembered, onChange }: ColumnMapperProps): ReactElement | null {
  const [index, setIndex] = useState(() =>
    Math.max(
      0,
      tables.findIndex(({ shape }) => shape !== 'skip'),
    ),
  );
  const [table, choice] = [tables[index], choices[index]];
  if (!table) return null;
  const isChosen = choice.columns !== undefined || choice.shape !== undefined;
  const columns = choice.columns ?? table.recognised;
  // Until the planner edits the columns, each shows what it is read as.
  const shown = choice.columns ?? table.columns;
  // A table passes for a gate list until it is given a time column, so that must stay on offer.
  const fields = choice.shape === undefined && table.shape === 'gates' ? FIELDS : fieldsOf(table.shape);
  const fieldOptions = fields
    .toSorted((a, b) => Number(b === 'ignore') - Number(a === 'ignore'))
    .map((value) => ({ value, label: FIELD_LABELS[value] }));
  const tableOptions = tables.map(({ label, rowCount }, value) => ({
    value,
    label: `${label} (${plural(rowCount, 'row')})`,
  }));

  return (
    <section className="import-columns" aria-label="Columns">
      <div className="field-grid">
        <Select
          label={tables.length > 1 ? `Table ${index + 1} of ${tables.length}` : 'Table'}
          options={tableOptions}
          value={index}
          onChange={setIndex}
        />
        <Select
          label="Shape"
          options={SHAPE_OPTIONS}
          value={choice.shape ?? table.shape}
          onChange={(shape) => onChange(index, { ...choice, shape })}
        />
      </div>
      <div className="import-scroll">
        <table className="import-table">
          <thead>
            <tr>
              <th>Column and its first cells</th>
              <th>Read as</th>
            </tr>
          </thead>
          <tbody>
            {[...table.headers.entries()].map(([column, header]) => (
              <tr key={column} data-unused={table.columns[column] === 'ignore' || undefined}>
                <th scope="row">
                  <div className="truncate" title={header}>
                    {header}
                  </div>
                  <div className="truncate muted cells">
                    {table.firstRows
                      .map((cells) => cells[column])
                      .filter(Boolean)
                      .join('  ·  ') || 'empty'}
                  </div>
                </th>
                <td>
                  <Select
                    label={`Read ${header} as`}
                    hideLabel
                    options={fieldOptions}
                    value={fields.includes(shown[column]) ? shown[column] : table.columns[column]}
                    onChange={(field) => onChange(index, { ...choice, columns: assignField(columns, column, field) })}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {isChosen && (
        <div className="row">
          {choice === remembered[index] ? (
            <Badge tone="info">Remembered for these headers</Badge>
          ) : (
            <span className="muted">Will be remembered for these headers</span>
          )}
          <Button small variant="link" onClick={() => onChange(index, {})}>
            Guess again
          </Button>
        </div>
      )}
    </section>
  );
}
