import type { z } from 'zod';

export interface InputProblem {
  /** Where: a path such as `day.flights[3].size`, a file name or a row. */
  place: string;
  cause: string;
}

const PROBLEMS_SHOWN = 10;

/** Input that the user can mend. The message is fit to show as it is. */
export class InputError extends Error {
  readonly problems: InputProblem[];

  constructor(problems: InputProblem[]) {
    const lines = problems.slice(0, PROBLEMS_SHOWN).map(({ place, cause }) => (place ? `${place}: ${cause}` : cause));
    if (problems.length > PROBLEMS_SHOWN) lines.push(`and ${problems.length - PROBLEMS_SHOWN} more`);
    super(lines.join('\n'));
    this.name = 'InputError';
    this.problems = problems;
  }

  static at(place: string, cause: string): InputError {
    return new InputError([{ place, cause }]);
  }
}

export function parseWith<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value, { error: describeWrongType });
  if (result.success) return result.data;
  throw new InputError(
    result.error.issues.flatMap((issue) =>
      issue.code === 'unrecognized_keys'
        ? issue.keys.map((key) => ({ place: formatPath([...issue.path, key]), cause: 'unknown key; is it misspelt?' }))
        : [{ place: formatPath(issue.path), cause: issue.message }],
    ),
  );
}

const TYPE_NAMES = new Map([
  ['int', 'a whole number'],
  ['number', 'a whole number'],
  ['string', 'text in quotes'],
  ['array', 'a list'],
  ['object', 'an object'],
]);

function describeWrongType(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type') return undefined;
  if (issue.input === undefined) return 'is missing';
  const given = typeof issue.input === 'object' ? '' : `, not ${JSON.stringify(issue.input).slice(0, 40)}`;
  return `must be ${TYPE_NAMES.get(issue.expected) ?? issue.expected}${given}`;
}

function formatPath(path: readonly PropertyKey[]): string {
  return path
    .map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`))
    .join('')
    .replace(/^\./, '');
}
