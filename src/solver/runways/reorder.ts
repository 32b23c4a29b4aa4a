import type { Budget } from '../budget.ts';
import type { Random } from '../random.ts';
import type { BusySpell } from './busy-spell.ts';
import { chainsByRelease } from './chains.ts';
import { DynamicProgramme, type Sequenced } from './dynamic-programme.ts';
import { drawAssumptions } from './queue-estimate.ts';
import { SequenceAnnealer } from './sequence-annealer.ts';
import { costAt, type Terms } from './sequencing-problem.ts';
import { TimedOrders } from './timed-orders.ts';
import type { Slot } from './transplant.ts';

const REORDERING = {
  /** How often the annealing starts from a beam search's order, and not from the present one. */
  beamOdds: 0.6,
  /** The effort that buys one more label of the beam's width. */
  effortPerLabel: 10,
  /** In what it costs to delay a typical movement by a typical gap. */
  firstTemperature: 0.35,
  finalTemperature: 0.03,
  /** What a second past a deadline costs, as a multiple of a typical second of delay. */
  overrun: 20,
  /** Sequence moves between looks at the clock, and how many count as one move of the search. */
  batch: 2000,
  movesPerSearchMove: 20,
};

/**
 * A better order for the spell by its own estimate of the cost, if `effort` sequence moves for each movement find one.
 * A beam search finds the broad pattern, such as which runway takes which sizes; annealing then settles who goes where in it.
 */
export async function reorder(
  spell: BusySpell,
  effort: number,
  random: Random,
  budget: Budget,
): Promise<Slot[] | undefined> {
  const { movements, gaps, kindCount } = spell;
  if (spell.cost === 0) return undefined;
  const mean = (values: number[]): number => values.reduce((a, b) => a + b, 0) / values.length;
  const gap = mean(
    movements.map(({ kind }) => gaps[kind * kindCount + movements[random.below(movements.length)].kind]),
  );
  const delayCost =
    mean(
      movements.map(({ terms, release }) => {
        const on = terms.find((candidate) => candidate) as Terms;
        return costAt(on, release + 3 * gap) - costAt(on, release);
      }),
    ) / 3 || gap;
  const overrunCost = (REORDERING.overrun * delayCost) / gap;

  const width = Math.floor(effort / REORDERING.effortPerLabel);
  const beam =
    random.chance(REORDERING.beamOdds) &&
    new DynamicProgramme(spell, chainsByRelease(movements), drawAssumptions(random));
  const found = beam && (await beam.run(budget, { width, until: Infinity })).best?.order;
  const indexOf = new Map(movements.map((movement, index) => [movement, index]));
  const ordersOf = (steps: Sequenced[]): number[][] =>
    spell.runways.map((_, index) =>
      steps.filter(({ runway }) => runway === index).map(({ movement }) => indexOf.get(movement) as number),
    );
  const orders = new TimedOrders(spell, found ? ordersOf(found) : spell.orders, overrunCost);

  const annealer = new SequenceAnnealer(orders, random);
  const moves = effort * movements.length * (found ? 0.6 : 1);
  const batches = Math.max(10, Math.ceil(moves / REORDERING.batch));
  const { firstTemperature, finalTemperature } = REORDERING;
  for (let batch = 1; batch <= batches && budget.left > 0; batch++) {
    annealer.run(
      moves / batches,
      delayCost * firstTemperature * (finalTemperature / firstTemperature) ** (batch / batches),
    );
    await budget.spend(moves / batches / REORDERING.movesPerSearchMove);
  }
  if (orders.total >= spell.cost || !orders.meetsDeadlines) return undefined;
  return movements.map(({ op }, i) => ({ op, pool: spell.poolOf[orders.runwayOf[i]], start: orders.start[i] }));
}
