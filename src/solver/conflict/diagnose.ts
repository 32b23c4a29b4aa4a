import type { Diagnosis, Fix } from '../../domain/contract/solving.ts';
import { applyEdits } from '../../domain/edits/apply-edit.ts';
import type { Edit } from '../../domain/edits/edits.ts';
import { formatDuration } from '../../domain/model/clock.ts';
import type { Pin, Scenario } from '../../domain/model/scenario.ts';
import type { Assignment, Conflict } from '../../domain/plan/plan.ts';
import { describeClosure, describePin, listOf } from '../../domain/reports/wording.ts';
import type { Budget } from '../budget.ts';
import { type Decision, decide } from './decide.ts';
import { restrictTo } from './parts.ts';
import { shrink } from './shrink.ts';

const SECONDS_PER_CHECK = 2;
const MOST_FIXES_OF_A_KIND = 4;
const MOST_CLASHES_TO_CLEAR = 12;
const LONGEST_CIRCLING_MINUTES = 24 * 60;

type Check = (edits: Edit[]) => Promise<Decision>;

/** A smallest clash, and the changes under which the whole day was then found to have a plan. */
export async function diagnose(
  scenario: Scenario,
  proved: Conflict,
  start: Assignment[],
  budget: Budget,
): Promise<Diagnosis> {
  const { conflict, isSmallest } = await shrink(restrictTo(scenario, proved), budget, budget.after(budget.left / 3));
  const check: Check = (edits) => decide(applyEdits(scenario, edits), budget, budget.after(SECONDS_PER_CHECK), start);
  const fixes: Fix[] = [];
  const tryAll = async (candidates: Fix[]): Promise<void> => {
    for (const fix of candidates) if ((await check(fix.edits)).answer === 'possible') fixes.push(fix);
  };

  // The newest pins come first: the last drag is the likeliest mistake.
  await tryAll(
    conflict.pins
      .toReversed()
      .slice(0, MOST_FIXES_OF_A_KIND)
      .map((pin) => dropPins(scenario, [pin])),
  );
  if (fixes.length === 0 && conflict.pins.length > 0)
    fixes.push(...(await dropPinsUntilPossible(scenario, conflict, check, budget)));
  fixes.push(...(await raiseCirclingLimit(scenario, check)));
  await tryAll(
    conflict.closures.slice(0, MOST_FIXES_OF_A_KIND).map((closure) => ({
      label: `Remove the closure: ${describeClosure(scenario, closure)}`,
      edits: [{ kind: 'removeClosure', closure }],
    })),
  );
  if (fixes.length === 0) await tryAll([{ label: 'Remove all pins', edits: [{ kind: 'unpinAll' }] }]);
  if (fixes.length === 0) await tryAll(conflict.flights.slice(-MOST_FIXES_OF_A_KIND).map((id) => cancel([id])));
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
  for (let pin = first.pins.at(-1); pin && freed.size < MOST_CLASHES_TO_CLEAR; ) {
    freed.add(pin.flight);
    const fix = dropPins(
      scenario,
      scenario.pins.filter(({ flight }) => freed.has(flight)),
    );
    const decision = await check(fix.edits);
    if (decision.answer !== 'impossible') return decision.answer === 'possible' ? [fix] : [];
    pin = (await shrink(decision.clash, budget, budget.after(SECONDS_PER_CHECK))).conflict.pins.at(-1);
  }
  return [];
}

/** Bisects on whole minutes. It says "least" only if a minute less was proved too little. */
async function raiseCirclingLimit({ rules }: Scenario, check: Check): Promise<Fix[]> {
  if (rules.circlingLimit === null) return [];
  const limitOf = (minutes: number): Edit[] => [{ kind: 'setRules', rules: { ...rules, circlingLimit: minutes * 60 } }];
  let tooLittle = Math.floor(rules.circlingLimit / 60);
  let enough = tooLittle + LONGEST_CIRCLING_MINUTES;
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
