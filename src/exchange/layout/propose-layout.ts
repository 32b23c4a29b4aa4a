import { proposedRunwayId, type Remark } from '../../domain/contract/importing.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { KIND_OF_TASK, type ResourceKind } from '../../domain/model/tasks.ts';
import { type Step, stepsOf } from '../../domain/model/visit.ts';
import { proposeStands, withBussing } from './propose-stands.ts';
import { type Demand, peakOf } from './stand-demand.ts';

/** Runways are added until first come, first served keeps nobody waiting longer. */
const LONGEST_QUEUE = 600;

type SizedStep = Pick<Step, 'task' | 'earliest' | 'duration'> & { size: string };

/** A layout with room for the traffic at its scheduled times. Gates that the airport has are from a gate list. */
export function proposeLayout(airport: Airport, demand: readonly Demand[], notes: Remark[]): Airport {
  const steps = demand.flatMap(({ flight, midnight }) =>
    stepsOf(airport, flight).map(({ task, earliest, duration }) => ({
      task,
      earliest: earliest + midnight,
      duration,
      size: flight.size,
    })),
  );
  const stepsOn = (kind: ResourceKind): SizedStep[] => steps.filter(({ task }) => KIND_OF_TASK[task] === kind);
  const { named, added } = proposeStands(airport, demand);
  if (airport.gates.length > 0 && added.length > 0) {
    const names = added.length > 1 ? `${added[0].id} to ${added[added.length - 1].id}` : added[0].id;
    notes.push({
      text: `The listed gates may not hold every aircraft, so parking was made up: ${names}. Give it the real stands' names in the layout.`,
    });
  }
  const taxiing = peakOf(
    stepsOn('lanes').map(({ earliest, duration }) => ({ from: earliest, to: earliest + duration })),
  );

  // Runways, lanes and gates share one set of names, in which the files' own come first.
  const taken = new Set(named.map(({ id }) => id));
  const freeName = (id: string): string => (taken.has(id) ? freeName(`${id}*`) : id);
  const layout = {
    ...airport,
    runways: Array.from({ length: runwaysFor(stepsOn('runways'), airport) }, (_, i) => ({
      id: freeName(proposedRunwayId(i)),
    })),
    lanes: ['TWY1', 'TWY2'].map((id) => ({ id: freeName(id), capacity: Math.max(2, Math.ceil(taxiing.count / 2)) })),
    gates: [...named, ...added.map((gate) => ({ ...gate, id: freeName(gate.id) }))],
  };
  const hasPassengers = demand.some(({ flight }) => flight.arrivalPassengers || flight.departurePassengers);
  return hasPassengers ? withBussing(layout) : layout;
}

function runwaysFor(steps: SizedStep[], { separations }: Airport): number {
  const queue = steps
    .map(({ task, size, earliest, duration }) => {
      const behind = separations.filter(({ lead, leadSize }) => lead === task && leadSize === size);
      return { earliest, busy: Math.max(duration, ...behind.map(({ seconds }) => seconds)) };
    })
    .sort((a, b) => a.earliest - b.earliest);
  const isEnough = (count: number): boolean => {
    const freeAt = new Array<number>(count).fill(-Infinity);
    return queue.every(({ earliest, busy }, i) => {
      const start = Math.max(earliest, freeAt[i % count]);
      freeAt[i % count] = start + busy;
      return start - earliest <= LONGEST_QUEUE;
    });
  };
  let count = 1;
  while (!isEnough(count)) count++;
  return count;
}
