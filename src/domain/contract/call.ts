import type { z } from 'zod';

/** A call from the screen to the workspace. The workspace parses every argument with `input`. */
export interface Call<Input extends z.ZodType, Output> {
  input: Input;
  /** Never set: it only carries the type. */
  output?: Output;
}

export function returning<Output>(): <Input extends z.ZodType>(input: Input) => Call<Input, Output> {
  return (input) => ({ input });
}

export type Calls = Record<string, Call<z.ZodType, unknown>>;
export type OutputOf<Spec> = Spec extends Call<z.ZodType, infer Output> ? Output : never;

export type Handlers<Group extends Calls> = {
  [Name in keyof Group]: (
    input: z.output<Group[Name]['input']>,
  ) => OutputOf<Group[Name]> | Promise<OutputOf<Group[Name]>>;
};
