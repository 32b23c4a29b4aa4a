import { expandRanges } from '../../domain/edits/id-ranges.ts';
import { InputError } from '../../domain/model/input-error.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { standNames } from '../../domain/model/stand-rules.ts';
import { type Format, Refusal, textList } from '../ui/index.ts';

function spelling(known: readonly string[], name: string): string | undefined {
  return known.includes(name) ? name : known.find((other) => other.toLowerCase() === name.toLowerCase());
}

/** A list in which known names get their own spelling. With a `complaint`, no other name is accepted. */
export function namesAmong(
  known: readonly string[],
  complaint?: string,
  expand = (name: string): string[] => [name],
): Format<string[]> {
  return {
    write: textList.write,
    read(text) {
      const typed = textList.read(text);
      if (typed instanceof Refusal) return typed;
      const names = typed.flatMap((name) => spelling(known, name) ?? expand(name));
      const unknown = complaint && names.find((name) => !spelling(known, name));
      if (unknown) return new Refusal(`${unknown} ${complaint}`);
      return [...new Set(names.map((name) => spelling(known, name) ?? name))];
    },
  };
}

/** Gates, ranges of gates, and tags that gates offer. */
export function standList(airport: Airport): Format<string[]> {
  const known = [...standNames(airport)];
  return namesAmong(known, 'is not a gate, and no gate offers it', (name) => {
    try {
      // A pier may skip numbers.
      const gates = expandRanges([name]).filter((id) => spelling(known, id));
      return gates.length > 0 ? gates : [name];
    } catch (error) {
      if (error instanceof InputError) return [name];
      throw error;
    }
  });
}
