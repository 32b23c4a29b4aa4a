import { FIELD_LABELS, type Field, SHAPE_LABELS } from '../../domain/contract/import-fields.ts';
import type { Answer } from '../../domain/contract/importing.ts';
import { listOf } from '../../domain/reports/wording.ts';
import { isTimeField } from '../columns/claims.ts';
import type { MappedTable, Reading } from '../columns/mapped-table.ts';
import { ImportQuestion } from '../import-question.ts';

/** The question between a table's rival readings, each told by what sets it apart. */
export function askWhichReading({ table, choice: { rivals } }: MappedTable, position: number): ImportQuestion {
  const { label, headers } = table;
  const contested = [...headers.keys()].filter((i) => new Set(rivals.map(({ columns }) => columns[i])).size > 1);
  const shapesDiffer = new Set(rivals.map(({ shape }) => shape)).size > 1;
  const uniqueName = (i: number): string =>
    headers.indexOf(headers[i]) === headers.lastIndexOf(headers[i]) && !/[,=]/.test(headers[i])
      ? headers[i]
      : `#${i + 1}`;

  const answers = rivals.map((reading): Answer => {
    const { columns, shape } = reading;
    const told = contested.filter((i) => mustBeTold(i, reading, rivals));
    const parts = told.map((i) => `"${headers[i]}" ${roleOf(columns[i])}`);
    const needsShape = rivals.some((other) => other.shape !== shape && other.columns.join() === columns.join());
    return {
      text: [shapesDiffer ? SHAPE_LABELS[shape].toLowerCase() : '', listOf(parts)].filter(Boolean).join(', with '),
      table: position,
      choice: { shape, columns: [...columns] },
      differences: {
        shape: needsShape ? shape : undefined,
        columns: told.map((i) => ({ field: columns[i], header: uniqueName(i) })),
      },
    };
  });
  const times = headers.filter((_, i) => isTimeField(rivals[0].columns[i])).map((header) => `"${header}"`);
  const subject = contested.length > 0 ? 'it' : `its times, ${listOf(times)},`;
  const cause = `${subject} can be read in more than one way: ${answers.map(({ text }) => text).join('; or ')}`;
  return new ImportQuestion(contested.length > 0 ? 'columns' : 'shape', label, cause, answers);
}

/** That a column is not used goes without saying where another column takes its field. */
function mustBeTold(column: number, { columns }: Reading, rivals: readonly Reading[]): boolean {
  return columns[column] !== 'ignore' || rivals.some((other) => !columns.includes(other.columns[column]));
}

function roleOf(field: Field): string {
  if (field === 'ignore') return 'not used';
  return `as the ${field === 'direction' ? field : FIELD_LABELS[field].replace(/ \(.*/, '').toLowerCase()}`;
}
