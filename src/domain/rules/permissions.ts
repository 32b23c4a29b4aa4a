import type { Flight, Resource } from '../model/scenario.ts';
import type { Task } from '../model/tasks.ts';
import { breachBy, nameResource, nameTask, type Rule } from './rule.ts';

export function takesSize(resource: Resource, size: string): boolean {
  return resource.sizes?.includes(size) ?? true;
}

/** Why a resource of the task's kind can never take it, or undefined if it can. */
export function refusal(resource: Resource, flight: Flight, task: Task): string | undefined {
  if (!takesSize(resource, flight.size)) return `does not take ${flight.size} aircraft`;
  if (resource.only && resource.only !== task) return `is for ${resource.only}s only`;
  const lacking = task === 'gate' ? flight.needs?.filter((need) => !resource.offers?.includes(need)) : undefined;
  return lacking?.length ? `does not offer ${lacking.join(', ')}` : undefined;
}

export const resourceSuitsFlight: Rule = {
  name: 'Suitable resource',
  sentence: "A runway, lane or gate must take the aircraft's size and movement, and offer all that the flight needs.",
  *breaches({ uses }) {
    for (const use of uses) {
      const reason = refusal(use.resource, use.flight, use.task);
      if (reason) yield breachBy(use, `${nameTask(use)} is on ${nameResource(use)}, which ${reason}`);
    }
  },
};
