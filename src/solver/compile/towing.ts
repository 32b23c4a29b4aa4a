import type { Flight, Scenario, TowPin } from '../../domain/model/scenario.ts';
import { shortestPart } from '../../domain/model/stay.ts';
import { sizeOf } from '../../domain/model/visit.ts';
import { towRefusal } from '../../domain/rules/towing.ts';
import { flightOfOp, NEVER, PART, type Problem, TOWS } from '../problem.ts';

export function mayBeTowed(scenario: Scenario, flight: Flight, pin: TowPin | undefined): boolean {
  const { towing } = scenario.rules;
  return towing !== undefined && towing.tugs !== 0 && pin?.tows.length !== 0 && !towRefusal(scenario, flight);
}

/** Gives the stay its parts and tows, from the operation `first` on. */
export function addParts(problem: Problem, stay: number, first: number, pin: TowPin | undefined): void {
  const { airport, rules } = problem.scenario;
  const flight = flightOfOp(problem, stay);
  problem.firstPart[stay] = first;
  for (let op = first; op < first + PART.count; op++) {
    problem.owner[op] = stay;
    problem.flightOf[op] = problem.flightOf[stay];
    problem.size[op] = problem.size[stay];
    problem.earliest[op] = problem.earliest[stay];
  }
  for (const position of ['first', 'middle', 'last'] as const) {
    const op = first + PART[position];
    problem.task[op] = 'gate';
    problem.duration[op] = shortestPart(sizeOf(airport, flight).towing, flight, position);
    problem.buffer[op] = problem.buffer[stay];
  }
  for (const [i, op] of [first + PART.firstTow, first + PART.secondTow].entries()) {
    problem.task[op] = 'tow';
    problem.duration[op] = rules.towing?.duration ?? 0;
    const start = pin?.tows[i]?.start;
    if (start !== undefined) problem.earliest[op] = problem.latest[op] = start;
  }
}

/** The least time that a stay with this many tows lasts. */
export function shortestTowedStay({ firstPart, duration }: Problem, stay: number, tows: 1 | 2): number {
  const lasts = (offset: number): number => duration[firstPart[stay] + offset];
  return lasts(PART.first) + tows * lasts(PART.firstTow) + (tows - 1) * lasts(PART.middle) + lasts(PART.last);
}

/** The numbers of tows that the pin allows, that fit the stay, and for which there are gates enough. */
export function possibleTowCounts(problem: Problem, stay: number, pin: TowPin | undefined): number {
  const [first, middle, last] = [PART.first, PART.middle, PART.last].map(
    (i) => problem.suitable[problem.firstPart[stay] + i],
  );
  const hasOther = (gates: number[], gate: number): boolean => gates.some((other) => other !== gate);
  const isOpen = (tows: 1 | 2): boolean =>
    (pin?.tows.length ?? tows) === tows &&
    (problem.isHeld[stay] === 1 || shortestTowedStay(problem, stay, tows) <= problem.duration[stay]);
  const one = isOpen(1) && first.some((gate) => hasOther(last, gate));
  const two = isOpen(2) && middle.some((gate) => hasOther(first, gate) && hasOther(last, gate));
  return (one ? TOWS.one : 0) | (two ? TOWS.two : 0);
}

/** The operations of a stay with this many tows, in order. */
export function chainOf({ firstPart }: Problem, stay: number, tows: 1 | 2): number[] {
  const parking = tows === 2 ? [PART.middle, PART.secondTow] : [];
  return [PART.first, PART.firstTow, ...parking, PART.last].map((offset) => firstPart[stay] + offset);
}

/**
 * Carries the stay's earliest start into its parts. Where it must be towed, it also carries pinned tows out to the
 * stay's own window, and returns the earliest that the stay can end.
 */
export function carryTowWindows(problem: Problem, stay: number): number {
  const { earliest, latest, duration, towCounts, suitable } = problem;
  const isFixed = suitable[stay].length === 1 && suitable[stay][0] === problem.towed;
  const carryForward = (chain: number[]): number => {
    let ready = earliest[stay];
    for (const op of chain) {
      earliest[op] = Math.max(earliest[op], ready);
      ready = earliest[op] + duration[op];
    }
    return ready;
  };
  // The last part can start after either tow, so the shorter chain decides.
  const chain = chainOf(problem, stay, towCounts[stay] === TOWS.two ? 2 : 1);
  const end = carryForward(chain);
  if (towCounts[stay] !== TOWS.two) carryForward(chainOf(problem, stay, 2).slice(0, -1));
  if (!isFixed) return -NEVER;

  let deadline = NEVER;
  for (const op of chain.toReversed()) {
    deadline = Math.min(latest[op], deadline === NEVER ? NEVER : deadline - duration[op]);
    if (problem.task[op] === 'tow') latest[op] = deadline;
  }
  latest[stay] = Math.min(latest[stay], deadline);
  return end;
}
