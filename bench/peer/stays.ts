import type { Flight, Gate, Scenario } from '../../src/domain/model/scenario.ts';
import { scheduledStay } from '../../src/domain/model/stay.ts';
import { sizeOf } from '../../src/domain/model/visit.ts';
import { type Activity, type Choice, type Context, choose, countChosen } from './context.ts';
import type { Expression, Literal } from './cp-sat.ts';

type Role = 'arrival' | 'departure' | 'parking';
type Times = Pick<Activity, 'start' | 'end' | 'earliest' | 'latest'>;

export interface TowVariables {
  isMade: Literal;
  start: Expression;
  to: Choice[];
}

export interface Stay {
  firstStand: Choice[];
  lastStand: Choice[];
  /** To the middle stand, which only a stay with two tows has, and to the last. */
  tows: TowVariables[];
}

/** A stay is whole, or has a first and a last part and perhaps one between. */
export function addStay(context: Context, flight: Flight, times: Times): Stay {
  const { model, scenario, span } = context;
  const { rules } = scenario;
  const { towing } = sizeOf(scenario.airport, flight);
  const [isTowedIn, isTowedAway] = [flight.first === 'gate', flight.last === 'gate'];
  const arrival: Role[] = isTowedIn && !isTowedAway ? [] : ['arrival'];
  const departure: Role[] = isTowedAway && !isTowedIn ? [] : ['departure'];
  const addPart = (roles: Role[], start: Expression, end: Expression, least = 1): Choice[] =>
    addPartOf(context, flight, roles, { ...times, start, end }, least);

  const whole = addPart([...arrival, ...departure], times.start, times.end);
  const stay: Stay = { firstStand: whole, lastStand: whole, tows: [] };
  const { start: from = 0, end: to = 0 } = scheduledStay(scenario, flight) ?? {};
  if (rules.towing && towing && to - from >= towing.minStay) {
    const { duration, cost = 0 } = rules.towing;
    const [isTowed, isTowedTwice] = [model.newBoolVar(), model.newBoolVar()];
    const [leaves, returns] = [model.newIntVar(span.from, span.to), model.newIntVar(span.from, span.to)];
    const first = addPart(arrival, times.start, leaves, arrival.length * towing.afterArrival);
    const middle = addPart([], leaves.plus(duration), returns);
    const last = addPart(departure, returns.plus(duration), times.end, departure.length * towing.beforeDeparture);
    model.add(countChosen(context, first).eq(isTowed));
    model.add(countChosen(context, last).eq(isTowed));
    model.add(countChosen(context, middle).eq(isTowedTwice));
    model.add(isTowedTwice.le(isTowed));
    model.add(leaves.eq(returns)).onlyEnforceIf([isTowedTwice.not()]);
    model.add(leaves.eq(span.from)).onlyEnforceIf([isTowed.not()]);
    keepOnOtherGates(context, first, middle);
    keepOnOtherGates(context, middle, last);
    keepOnOtherGates(context, first, last, isTowedTwice);
    context.costs.push(isTowed.plus(isTowedTwice).times(cost));
    stay.firstStand = [...whole, ...first];
    stay.lastStand = [...whole, ...last];
    stay.tows = [
      { isMade: isTowedTwice, start: leaves, to: middle },
      { isMade: isTowed, start: returns, to: last },
    ];
  }

  const isPlaced = model.newBoolVar();
  model.add(countChosen(context, stay.firstStand).eq(isPlaced));
  if (rules.scope === 'stands' && typeof rules.unplacedCost === 'number')
    context.costs.push(isPlaced.not().times(rules.unplacedCost));
  else model.addBoolOr([isPlaced]);
  keepTowPins(context, flight, stay);
  addChangeCosts(context, flight, stay, whole);
  return stay;
}

function addPartOf(context: Context, flight: Flight, roles: Role[], times: Times, least: number): Choice[] {
  const { model, scenario, span } = context;
  const costOn = (gate: Gate): number => standCost(scenario, flight, gate, roles.length > 0 ? roles : ['parking']);
  const choices = choose(
    context,
    scenario.airport.gates.filter((gate) => costOn(gate) < Infinity),
  );
  const length = model.newIntVar(Math.max(1, least), Math.max(least, span.to - span.from));
  context.costs.push(...choices.map(({ resource, isChosen }) => isChosen.times(costOn(resource))));
  context.activities.push({ flight, task: 'gate', ...times, length, choices });
  return choices;
}

function keepOnOtherGates({ model }: Context, before: Choice[], after: Choice[], ...unless: Literal[]): void {
  for (const { resource, isChosen } of before) {
    const same = after.find((choice) => choice.resource === resource);
    if (same) model.addBoolOr([isChosen.not(), same.isChosen.not(), ...unless]);
  }
}

export function keepPinnedResource({ model }: Context, choices: Choice[], id: string | undefined): void {
  if (id !== undefined)
    model.addBoolOr(choices.filter(({ resource }) => resource.id === id).map(({ isChosen }) => isChosen));
}

function keepTowPins(context: Context, flight: Flight, { tows }: Stay): void {
  const { model, scenario, sum } = context;
  const pinned = scenario.towPins?.find((pin) => pin.flight === flight.id)?.tows;
  if (!pinned) return;
  if (tows.length === 0 && pinned.length > 0) model.addBoolOr([]);
  if (tows.length === 0) return;
  model.add(sum(tows.map(({ isMade }) => isMade)).eq(pinned.length));
  for (const [index, { start, to }] of pinned.entries()) {
    const tow = tows[tows.length - pinned.length + index];
    if (start !== undefined) model.add(tow.start.eq(start));
    keepPinnedResource(context, tow.to, to);
  }
}

function addChangeCosts({ baseline, scenario, costs }: Context, { id }: Flight, stay: Stay, whole: Choice[]): void {
  const first = baseline?.assignments.find(({ flight, task }) => flight === id && task === 'gate')?.resource;
  if (first === undefined) return;
  const oldTows = baseline?.tows?.filter(({ flight }) => flight === id) ?? [];
  const last = oldTows.toSorted((a, b) => a.start - b.start).at(-1)?.to;
  const lastThatCounts = stay.lastStand.filter((choice) => last !== undefined || !whole.includes(choice));
  const changes = [
    ...stay.firstStand.filter(({ resource }) => resource.id !== first),
    ...lastThatCounts.filter(({ resource }) => resource.id !== (last ?? first)),
  ];
  costs.push(...changes.map(({ isChosen }) => isChosen.times(scenario.rules.changeCost)));
}

/** Infinity where the flight may not be. Written apart from the product's own, so that each checks the other. */
function standCost({ airport }: Scenario, flight: Flight, gate: Gate, roles: Role[]): number {
  if (gate.sizes?.includes(flight.size) === false) return Infinity;
  const isNamed = (name: string): boolean => name === gate.id || gate.offers?.includes(name) === true;
  const isSelected = ([field, values]: [string, string[]]): boolean =>
    [flight[field as keyof Flight]].flat().some((value) => values.includes(value as string));
  const standRules = (airport.standRules ?? []).filter(
    ({ on, unless = [], flights = {} }) =>
      (on?.some(isNamed) ?? true) && !unless.some(isNamed) && Object.entries(flights).every(isSelected),
  );
  let cost = roles.includes('parking') ? 0 : (gate.cost ?? 0);
  for (const role of roles) {
    const needs = role === 'parking' ? [] : [...(flight.needs ?? []), ...(flight[`${role}Needs`] ?? [])];
    const passengers = role === 'parking' ? 0 : (flight[`${role}Passengers`] ?? 0);
    if (needs.some((need) => !gate.offers?.includes(need))) return Infinity;
    for (const rule of standRules.filter((rule) => rule.for?.includes(role) ?? role !== 'parking'))
      cost += rule.forbidden ? Infinity : (rule.cost ?? 0) + (rule.costPerPassenger ?? 0) * passengers;
  }
  return cost;
}
