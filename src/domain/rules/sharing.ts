import { formatDuration } from '../model/clock.ts';
import type { Airport, Gate } from '../model/scenario.ts';
import type { Task } from '../model/tasks.ts';
import type { Use } from '../plan/schedule.ts';
import { breachBy, nameResource, nameTask, type Rule } from './rule.ts';

export const capacityHolds: Rule = {
  name: 'Capacity',
  sentence:
    'A runway, lane or gate holds no more aircraft than its capacity, and a gate rests for the buffer after each.',
  *breaches({ byResource, clock }) {
    for (const uses of byResource.values()) {
      let present: Use[] = [];
      for (const use of uses) {
        present = present.filter((other) => other.free > use.start);
        if (present.length >= (use.resource.capacity ?? 1)) {
          const where = `${nameResource(use)} at ${clock.format(use.start)}`;
          yield breachBy(use, `${use.flight.id} needs ${where}, ${describeCrowd(use, present)}`, ...present.slice(-3));
        }
        present.push(use);
      }
    }
  },
};

function describeCrowd(use: Use, present: Use[]): string {
  const capacity = use.resource.capacity ?? 1;
  if (capacity > 1) return `when all its ${capacity} places are taken`;
  const holder = present.find((other) => other.end > use.start);
  return holder ? `while ${holder.flight.id} is on it` : `inside the buffer after ${present[0]?.flight.id}`;
}

export type SeparationTable = (lead: Task, leadSize: string, trail: Task, trailSize: string) => number;

/** The least start-to-start time between two movements on one runway; 0 where the airport names none. */
export function separationTable({ separations }: Airport): SeparationTable {
  const key = (...parts: string[]): string => parts.join('\u0000');
  const table = new Map(separations.map((s) => [key(s.lead, s.leadSize, s.trail, s.trailSize), s.seconds]));
  return (lead, leadSize, trail, trailSize) => table.get(key(lead, leadSize, trail, trailSize)) ?? 0;
}

export const movementsAreSeparated: Rule = {
  name: 'Separation',
  sentence: 'Any two movements on one runway start at least their separation apart.',
  *breaches({ byResource, scenario: { airport } }) {
    const separation = separationTable(airport);
    const widest = airport.separations.reduce((most, { seconds }) => Math.max(most, seconds), 0);
    for (const runway of airport.runways) {
      let recent: Use[] = [];
      for (const trail of byResource.get(runway.id) ?? []) {
        recent = recent.filter((lead) => trail.start - lead.start < widest);
        for (const lead of recent) {
          const shortfall =
            separation(lead.task, lead.flight.size, trail.task, trail.flight.size) - (trail.start - lead.start);
          if (shortfall <= 0) continue;
          const message = `${nameTask(trail)} is ${formatDuration(shortfall)} too close behind ${nameTask(lead)} on ${nameResource(trail)}`;
          yield breachBy(trail, message, lead);
        }
        recent.push(trail);
      }
    }
  },
};

export const closuresAreClear: Rule = {
  name: 'Closures',
  sentence: 'Nothing is on a runway, lane or gate while it is closed.',
  *breaches({ byResource, scenario, clock }) {
    for (const { resource, from, to } of scenario.day.closures) {
      for (const use of byResource.get(resource) ?? []) {
        if (use.start >= to || from >= use.end) continue;
        const hours = `${clock.format(from)} to ${clock.format(to)}`;
        yield breachBy(use, `${nameTask(use)} is on ${nameResource(use)}, which is closed from ${hours}`);
      }
    }
  },
};

/** The gates that an aircraft of size `against` must keep off while one of `size` is on `gate`. Without it: every aircraft. */
export function gatesBlockedBy(gate: Gate, size: string, against?: string): string[] {
  return (gate.blocks ?? [])
    .filter((block) => block.when?.includes(size) ?? true)
    .filter((block) => !block.against || (against !== undefined && block.against.includes(against)))
    .map((block) => block.gate);
}

export const blockedGatesAreEmpty: Rule = {
  name: 'Blocked neighbours',
  sentence: 'A gate is empty, of all aircraft or of some sizes, while the aircraft on a neighbouring gate blocks it.',
  *breaches({ uses, byResource }) {
    for (const use of uses) {
      if (!use.resource.blocks) continue;
      for (const neighbour of new Set(use.resource.blocks.map(({ gate }) => gate))) {
        for (const other of byResource.get(neighbour) ?? []) {
          if (other.start >= use.end || use.start >= other.end) continue;
          if (!gatesBlockedBy(use.resource, use.flight.size, other.flight.size).includes(neighbour)) continue;
          const message = `${use.flight.id} on ${nameResource(use)} blocks ${nameResource(other)}, where ${other.flight.id} is`;
          yield breachBy(use, message, other);
        }
      }
    }
  },
};
