import type { Diagnosis, Fix } from '../../domain/contract/solving.ts';
import { applyEdits } from '../../domain/edits/apply-edit.ts';
import type { Edit } from '../../domain/edits/edits.ts';
import { Clock, formatDuration } from '../../domain/model/clock.ts';
import { UNPLACED_COST } from '../../domain/model/presets.ts';
import type { Pin, Scenario } from '../../domain/model/scenario.ts';
import { isStandsOnly, unplacedCostOf } from '../../domain/model/stay.ts';
import type { Allocation, Conflict } from '../../domain/plan/plan.ts';
import { describeClosure, describePin, labelTowPin, listOf } from '../../domain/reports/wording.ts';
import type { Budget } from '../budget.ts';
import { type Decision, decide } from './decide.ts';
import { clashOf } from './parts.ts';
import { shrink } from './shrink.ts';

/** How far the search for fixes goes. */
const FIXES = { secondsEach: 2, mostOfAKind: 4, mostClashesCleared: 12, longestCirclingMinutes: 24 * 60 };

type Check = (edits: Edit[]) => Promise<Decision>;

/** A smallest clash, and the changes under which the whole day was then found to have a plan. */
export async function diagnose(
  scenario: Scenario,
  proved: Conflict,
  start: Allocation | undefined,
  budget: Budget,
): Promise<Diagnosis> {
  const { conflict, isSmallest } = await shrink(clashOf(scenario, proved), budget, budget.after(budget.left / 3));
  const check: Check = (edits) => decide(applyEdits(scenario, edits), budget, budget.after(FIXES.secondsEach), start);
  const fixes: Fix[] = [];
  const tryAll = async (candidates: Fix[]): Promise<void> => {
    for (const fix of candidates) if ((await check(fix.edits)).answer === 'possible') fixes.push(fix);
  };

  // The newest pins come first: the last drag is the likeliest mistake.
  await tryAll(
    conflict.pins
      .toReversed()
      .slice(0, FIXES.mostOfAKind)
      .map((pin) => dropPins(scenario, [pin])),
  );
  await tryAll(
    (conflict.towPins ?? []).slice(-FIXES.mostOfAKind).map((pin) => ({
      label: `Drop the pin: ${labelTowPin(pin, Clock.of(scenario))}`,
      edits: [{ kind: 'unpinTows', ids: [pin.flight] }],
    })),
  );
  if (fixes.length === 0 && conflict.pins.length > 0)
    fixes.push(...(await dropPinsUntilPossible(scenario, conflict, check, budget)));
  fixes.push(...(await raiseCirclingLimit(scenario, check)));
  await tryAll(
    conflict.closures.slice(0, FIXES.mostOfAKind).map((closure) => ({
      label: `Remove the closure: ${describeClosure(scenario, closure)}`,
      edits: [{ kind: 'removeClosure', closure }],
    })),
  );
  if (isStandsOnly(scenario.rules) && unplacedCostOf(scenario.rules) === undefined) {
    const rules = { ...scenario.rules, unplacedCost: UNPLACED_COST };
    await tryAll([{ label: 'Let flights wait without a stand', edits: [{ kind: 'setRules', rules }] }]);
  }
  if (fixes.length === 0) await tryAll([{ label: 'Remove all pins', edits: [{ kind: 'unpinAll' }] }]);
  if (fixes.length === 0) await tryAll(conflict.flights.slice(-FIXES.mostOfAKind).map((id) => cancel([id])));
  if (fixes.length === 0 && conflict.flights.length > 1) await tryAll([cancel(conflict.flights)]);
  return { conflict, isSmallest, fixes };
}

function dropPins(scenario: Scenario, pins: Pin[]): Fix {
  const flights = [...new Set(pins.map(({ flight }) => flight))];
  return {
    label:
      pins.length === 1
        ? `Drop the pin: ${describePin(scenario, pins[0])}`
        : `Drop ${pins.length} pins of ${listOf(flights)}`,
    edits: [{ kind: 'unpin', tasks: pins.map(({ flight, task }) => ({ flight, task })) }],
  };
}

function cancel(ids: string[]): Fix {
  return { label: `Cancel ${listOf(ids)}`, edits: [{ kind: 'cancelFlights', ids }] };
}

/** For a day with several clashes: frees one flight from each in turn. */
async function dropPinsUntilPossible(
  scenario: Scenario,
  first: Conflict,
  check: Check,
  budget: Budget,
): Promise<Fix[]> {
  const freed = new Set<string>();
  for (let pin = first.pins.at(-1); pin && freed.size < FIXES.mostClashesCleared; ) {
    freed.add(pin.flight);
    const fix = dropPins(
      scenario,
      scenario.pins.filter(({ flight }) => freed.has(flight)),
    );
    const decision = await check(fix.edits);
    if (decision.answer !== 'impossible') return decision.answer === 'possible' ? [fix] : [];
    pin = (await shrink(decision.clash, budget, budget.after(FIXES.secondsEach))).conflict.pins.at(-1);
  }
  return [];
}

/** Bisects on whole minutes. It says "least" only if a minute less was proved too little. */
async function raiseCirclingLimit({ rules }: Scenario, check: Check): Promise<Fix[]> {
  if (rules.circlingLimit === null || isStandsOnly(rules)) return [];
  const limitOf = (minutes: number): Edit[] => [{ kind: 'setRules', rules: { ...rules, circlingLimit: minutes * 60 } }];
  let tooLittle = Math.floor(rules.circlingLimit / 60);
  let enough = tooLittle + FIXES.longestCirclingMinutes;
  if ((await check(limitOf(enough))).answer !== 'possible') return [];
  let isLeast = true;
  while (enough - tooLittle > 1) {
    const minutes = Math.min(2 * tooLittle + 1, Math.floor((tooLittle + enough) / 2));
    const { answer } = await check(limitOf(minutes));
    if (answer === 'possible') enough = minutes;
    else [tooLittle, isLeast] = [minutes, answer === 'impossible'];
  }
  const label = `Raise the circling limit to ${formatDuration(enough * 60)}${isLeast ? ', the least that is enough' : ''}`;
  return [{ label, edits: limitOf(enough) }];
}
