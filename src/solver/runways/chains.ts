import type { Movement, Terms } from './sequencing-problem.ts';

// A chain is movements of one kind that start in a given order. The dynamic programme counts how many of each have.

function runwaysOf({ terms }: Movement): string {
  return terms.map((on) => (on ? 1 : 0)).join('');
}

/** A chain for each kind, in order of release. That order may cost a little, but the chains are few. */
export function chainsByRelease(movements: readonly Movement[]): Movement[][] {
  const inOrder = movements.toSorted((a, b) => a.release - b.release || a.deadline - b.deadline);
  return [
    ...Map.groupBy(
      inOrder,
      (movement) => `${movement.kind} ${movement.release === movement.deadline} ${runwaysOf(movement)}`,
    ).values(),
  ];
}

/** Chains whose order some best plan keeps. For movements whose terms are the same on all their runways. */
export function losslessChains(movements: readonly Movement[]): Movement[][] {
  const chains: Movement[][] = [];
  for (const movement of movements.toSorted((a, b) => a.release - b.release || a.deadline - b.deadline)) {
    const chain = chains.find((candidate) => mayGoFirst(candidate[candidate.length - 1], movement));
    if (chain) chain.push(movement);
    else chains.push([movement]);
  }
  return chains;
}

/** If the second had the earlier start, the two could trade places at no loss. */
function mayGoFirst(first: Movement, second: Movement): boolean {
  const [a, b] = [first, second].map(({ terms }) => (terms.find((on) => on) as Terms).slopes);
  const isAsUrgent = a.length === b.length && a.every((value, i) => (i % 2 === 0 ? value <= b[i] : value >= b[i]));
  return (
    first.kind === second.kind &&
    runwaysOf(first) === runwaysOf(second) &&
    first.deadline <= second.deadline &&
    isAsUrgent
  );
}
