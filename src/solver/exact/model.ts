/** A variable and its coefficient. */
export type Term = readonly [variable: number, coefficient: number];

/** Thrown as soon as a model passes its size limit, so that a refusal is quick. */
class ModelTooBig extends Error {}

/** A mixed-integer model to minimise, stored row by row. */
export class Model {
  offset = 0;
  readonly cost: number[] = [];
  readonly lower: number[] = [];
  readonly upper: number[] = [];
  readonly integrality: (0 | 1)[] = [];
  readonly names: string[] = [];
  readonly rowLower: number[] = [];
  readonly rowUpper: number[] = [];
  readonly rowStarts = [0];
  readonly columns: number[] = [];
  readonly coefficients: number[] = [];
  private readonly mostTerms: number;

  constructor(mostTerms: number) {
    this.mostTerms = mostTerms;
  }

  continuous(lower: number, upper: number, name = ''): number {
    this.cost.push(0);
    this.lower.push(lower);
    this.upper.push(upper);
    this.names.push(name);
    return this.integrality.push(0) - 1;
  }

  integer(upper: number, name = ''): number {
    const variable = this.continuous(0, upper, name);
    this.integrality[variable] = 1;
    return variable;
  }

  binary(name: string): number {
    return this.integer(1, name);
  }

  charge(terms: Iterable<Term>): void {
    for (const [variable, coefficient] of terms) this.cost[variable] += coefficient;
  }

  atMost(terms: Iterable<Term>, limit: number): void {
    this.addRow(terms, -Infinity, limit);
  }

  exactly(terms: Iterable<Term>, value: number): void {
    this.addRow(terms, value, value);
  }

  private addRow(terms: Iterable<Term>, lower: number, upper: number): void {
    const merged = new Map<number, number>();
    for (const [variable, coefficient] of terms) merged.set(variable, (merged.get(variable) ?? 0) + coefficient);
    for (const [variable, coefficient] of merged) {
      if (coefficient === 0) continue;
      this.columns.push(variable);
      this.coefficients.push(coefficient);
    }
    if (this.columns.length > this.mostTerms) throw new ModelTooBig();
    this.rowLower.push(lower);
    this.rowUpper.push(upper);
    this.rowStarts.push(this.columns.length);
  }
}

export function sumOf(variables: readonly number[], coefficient = 1): Term[] {
  return variables.map((variable) => [variable, coefficient]);
}

/** The built model, or undefined if it is too big. */
export function unlessTooBig<Built>(build: () => Built): Built | undefined {
  try {
    return build();
  } catch (error) {
    if (error instanceof ModelTooBig) return undefined;
    throw error;
  }
}
