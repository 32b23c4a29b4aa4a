import { FIELD_LABELS, type Field, SHAPE_LABELS } from '../../domain/contract/import-fields.ts';
import type { Answer } from '../../domain/contract/importing.ts';
import { listOf } from '../../domain/reports/wording.ts';
import { isTimeField } from '../columns/claims.ts';
import type { MappedTable } from '../columns/mapped-table.ts';
import { ImportQuestion } from '../import-question.ts';

/** The question between a table's rival readings, each told by what sets it apart. */
export function askWhichReading(mapped: MappedTable, position: number): ImportQuestion {
  const { label, headers } = mapped.table;
  const readings = mapped.choice.rivals;
  const contested = [...headers.keys()].filter((i) => new Set(readings.map(({ columns }) => columns[i])).size > 1);
  const shapesDiffer = new Set(readings.map(({ shape }) => shape)).size > 1;

  const answers = readings.map(({ columns, shape }): Answer => {
    const used = contested.filter((i) => columns[i] !== 'ignore');
    const told = used.length > 0 ? used : contested;
    const parts = told.map((i) => `"${headers[i]}" ${used.length > 0 ? `as ${nameOf(columns[i])}` : 'not used'}`);
    const text = [
      ...(shapesDiffer ? [SHAPE_LABELS[shape].toLowerCase()] : []),
      ...(parts.length > 0 ? [listOf(parts)] : []),
    ];
    return {
      text: text.join(', with '),
      table: position,
      choice: { shape, columns: [...columns] },
      differences: {
        shape: contested.length === 0 || (shapesDiffer && used.length > 0) ? shape : undefined,
        columns: told.map((i) => ({
          field: columns[i],
          header: headers.indexOf(headers[i]) === headers.lastIndexOf(headers[i]) ? headers[i] : `#${i + 1}`,
        })),
      },
    };
  });
  const times = headers.filter((_, i) => isTimeField(readings[0].columns[i])).map((header) => `"${header}"`);
  const subject = contested.length > 0 ? 'it' : `its times, ${listOf(times)},`;
  const cause = `${subject} can be read in more than one way: ${answers.map(({ text }) => text).join('; or ')}`;
  return new ImportQuestion(contested.length > 0 ? 'columns' : 'shape', label, cause, answers);
}

function nameOf(field: Field): string {
  return `the ${FIELD_LABELS[field].replace(/ \(.*/, '').toLowerCase()}`.replace('arrival or departure', 'direction');
}
