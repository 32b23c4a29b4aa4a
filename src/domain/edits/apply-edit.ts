import { reopen, withAirportClosures } from '../model/airport-closures.ts';
import type { Closure, Flight, Pin, Scenario, TowPin } from '../model/scenario.ts';
import { byTask, KIND_OF_TASK, taskKey } from '../model/tasks.ts';
import { delayFlight, resourcesById, tasksOf } from '../model/visit.ts';
import { type Allocation, allocationOf } from '../plan/plan.ts';
import type { Edit, LayoutChange } from './edits.ts';

type EditOf<Kind extends Edit['kind']> = Extract<Edit, { kind: Kind }>;

/** The edited scenario, less the pins and closures that lost their subject. `parseScenario` judges the result. */
export function applyEdits(scenario: Scenario, edits: readonly Edit[]): Scenario {
  return withAirportClosures(edits.reduce(applyEdit, scenario));
}

/** Carries a plan or a baseline across the edits' renames. */
export function followRenames(allocation: Allocation, edits: readonly Edit[]): Allocation {
  let { assignments, tows = [] } = allocation;
  for (const edit of edits) {
    if (edit.kind === 'setLayout') {
      const rename = renamer(edit.renamed?.resources);
      assignments = assignments.map((assignment) => ({ ...assignment, resource: rename(assignment.resource) }));
      tows = tows.map((tow) => ({ ...tow, to: rename(tow.to) }));
    } else if (edit.kind === 'updateFlight') {
      assignments = assignments.map((assignment) => renameFlightIn(assignment, edit));
      tows = tows.map((tow) => renameFlightIn(tow, edit));
    }
  }
  return allocationOf({ assignments, tows });
}

function applyEdit(scenario: Scenario, edit: Edit): Scenario {
  const { airport, day, pins, towPins = [] } = scenario;
  const withDay = (changes: Partial<Scenario['day']>): Scenario => ({ ...scenario, day: { ...day, ...changes } });
  const ids = new Set('ids' in edit ? edit.ids : []);
  const named = (flight: Flight): boolean => ids.has(flight.id);
  const others = (flight: Flight): boolean => !named(flight);

  switch (edit.kind) {
    case 'rename':
      return { ...scenario, name: edit.name };
    case 'setDate':
      return withDay({ date: edit.date });
    case 'setRules':
      return { ...scenario, rules: edit.rules };
    case 'setLayout':
      return changeLayout(scenario, edit);
    case 'addFlights':
      return withDay({ flights: [...day.flights, ...edit.flights] });
    case 'updateFlight':
      return dropOrphans({
        ...withDay({ flights: day.flights.map((flight) => (flight.id === edit.id ? edit.flight : flight)) }),
        pins: pins.map((pin) => renameFlightIn(pin, edit)),
        towPins: towPins.map((pin) => renameFlightIn(pin, edit)),
      });
    case 'delayFlights':
      return withDay({ flights: day.flights.map((f) => (named(f) ? delayFlight(airport, f, edit.seconds) : f)) });
    case 'cancelFlights':
      return dropOrphans(
        withDay({ flights: day.flights.filter(others), cancelled: [...day.cancelled, ...day.flights.filter(named)] }),
      );
    case 'reinstateFlights':
      return withDay({
        flights: [...day.flights, ...day.cancelled.filter(named)],
        cancelled: day.cancelled.filter(others),
      });
    case 'removeFlights':
      return dropOrphans(withDay({ flights: day.flights.filter(others), cancelled: day.cancelled.filter(others) }));
    case 'replaceFlights': {
      const flying = new Set(edit.flights.map(({ id }) => id));
      return dropOrphans(
        withDay({ flights: edit.flights, cancelled: day.cancelled.filter(({ id }) => !flying.has(id)) }),
      );
    }
    case 'pin':
      return { ...scenario, pins: mergePins(pins, edit.pins) };
    case 'unpin':
      return { ...scenario, pins: unpin(pins, edit) };
    case 'pinTows':
      return withTowPins(scenario, [...new Map([...towPins, ...edit.pins].map((pin) => [pin.flight, pin])).values()]);
    case 'unpinTows':
      return withTowPins(
        scenario,
        towPins.filter(({ flight }) => !ids.has(flight)),
      );
    case 'unpinAll':
      return withTowPins({ ...scenario, pins: [] }, []);
    case 'addClosure':
      return withDay({ closures: [...day.closures, edit.closure] });
    case 'removeClosure':
      if (edit.closure.byAirport) return { ...scenario, airport: reopen(scenario, edit.closure) };
      return withDay({ closures: day.closures.filter((closure) => !sameClosure(closure, edit.closure)) });
  }
}

function withTowPins({ towPins: _replaced, ...scenario }: Scenario, towPins: TowPin[]): Scenario {
  return towPins.length > 0 ? { ...scenario, towPins } : scenario;
}

/** The pin with each tow's stand changed, or freed where `change` gives none. */
function mapTowStands({ flight, tows }: TowPin, change: (gate: string) => string | undefined): TowPin {
  return {
    flight,
    tows: tows.map(({ to, ...tow }) => {
      const changed = to === undefined ? undefined : change(to);
      return changed === undefined ? tow : { ...tow, to: changed };
    }),
  };
}

function sameClosure(a: Closure, b: Closure): boolean {
  return a.resource === b.resource && a.from === b.from && a.to === b.to;
}

function renamer(renames: readonly { from: string; to: string }[] = []): (id: string) => string {
  const names = new Map(renames.map(({ from, to }) => [from, to]));
  return (id) => names.get(id) ?? id;
}

function renameFlightIn<Item extends { flight: string }>(item: Item, edit: EditOf<'updateFlight'>): Item {
  return item.flight === edit.id ? { ...item, flight: edit.flight.id } : item;
}

function changeLayout(scenario: Scenario, { airport, renamed }: LayoutChange): Scenario {
  const { day, pins } = scenario;
  const renameResource = renamer(renamed?.resources);
  const renameSize = renamer(renamed?.sizes);
  const renameTag = renamer(renamed?.tags);
  const following = (flight: Flight): Flight => {
    const followed = { ...flight, size: renameSize(flight.size) };
    for (const list of ['needs', 'arrivalNeeds', 'departureNeeds'] as const) {
      if (flight[list]) followed[list] = flight[list].map(renameTag);
    }
    return followed;
  };
  return dropOrphans({
    ...scenario,
    airport,
    day: {
      ...day,
      flights: day.flights.map(following),
      cancelled: day.cancelled.map(following),
      closures: day.closures.map((closure) => ({ ...closure, resource: renameResource(closure.resource) })),
    },
    pins: pins.map((pin) => (pin.resource === undefined ? pin : { ...pin, resource: renameResource(pin.resource) })),
    towPins: scenario.towPins?.map((pin) => mapTowStands(pin, renameResource)),
  });
}

function mergePins(pins: readonly Pin[], added: readonly Pin[]): Pin[] {
  const touched = byTask(added);
  const merged = new Map<string, Pin>();
  for (const pin of [...pins.filter((old) => touched.has(taskKey(old))), ...added]) {
    const old = merged.get(taskKey(pin));
    merged.set(taskKey(pin), pinOf(pin, pin.resource ?? old?.resource, pin.start ?? old?.start));
  }
  return [...pins.filter((old) => !touched.has(taskKey(old))), ...merged.values()];
}

function unpin(pins: readonly Pin[], edit: EditOf<'unpin'>): Pin[] {
  const freed = (part: 'resource' | 'start'): Map<string, unknown> =>
    byTask(edit.tasks.filter((target) => (target.part ?? part) === part).map(({ flight, task }) => ({ flight, task })));
  const [resources, starts] = [freed('resource'), freed('start')];
  return pins
    .map((pin) =>
      pinOf(
        pin,
        resources.has(taskKey(pin)) ? undefined : pin.resource,
        starts.has(taskKey(pin)) ? undefined : pin.start,
      ),
    )
    .filter(pinsSomething);
}

function pinOf({ flight, task }: Pin, resource: string | undefined, start: number | undefined): Pin {
  return { flight, task, ...(resource !== undefined && { resource }), ...(start !== undefined && { start }) };
}

function pinsSomething(pin: Pin): boolean {
  return pin.resource !== undefined || pin.start !== undefined;
}

function dropOrphans(scenario: Scenario): Scenario {
  const resources = resourcesById(scenario.airport);
  const tasks = new Map(scenario.day.flights.map((flight) => [flight.id, tasksOf(flight)]));
  const stillExists = ({ resource, task }: Pin): boolean => resources.get(resource ?? '')?.kind === KIND_OF_TASK[task];
  const pins = scenario.pins
    .filter((pin) => tasks.get(pin.flight)?.includes(pin.task))
    .map((pin) => (stillExists(pin) ? pin : pinOf(pin, undefined, pin.start)))
    .filter(pinsSomething);
  const closures = scenario.day.closures.filter((closure) => resources.has(closure.resource));
  const towPins = (scenario.towPins ?? [])
    .filter((pin) => tasks.get(pin.flight)?.includes('gate'))
    .map((pin) => mapTowStands(pin, (gate) => (resources.get(gate)?.kind === 'gates' ? gate : undefined)));
  return withTowPins({ ...scenario, day: { ...scenario.day, closures }, pins }, towPins);
}
