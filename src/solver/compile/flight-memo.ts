import type { Flight } from '../../domain/model/scenario.ts';

/** Watching makes an answer slower, so it stops once this many more flights have missed than hit. */
const PATIENCE = 48;

/**
 * Remembers answers about flights by the fields that were read to work them out. Another flight with the same values
 * there must get the same answer, so no list of the fields that matter is needed, and none can fall out of date.
 */
export class FlightMemo<Answer> {
  private readonly known = new Map<string, { fields: (keyof Flight)[]; answers: Map<string, Answer> }>();
  private patience = PATIENCE;

  /** `work` must depend on nothing but the flight. */
  answer(flight: Flight, work: (flight: Flight) => Answer): Answer {
    for (const { fields, answers } of this.known.values()) {
      const answer = answers.get(valuesOf(flight, fields));
      if (answer === undefined) continue;
      this.patience++;
      return answer;
    }
    if (this.patience === 0) return work(flight);
    this.patience--;

    const read = new Set<keyof Flight>();
    const watched = new Proxy(flight, {
      get(target, field: keyof Flight) {
        read.add(field);
        return target[field];
      },
    });
    const answer = work(watched);
    const fields = [...read].sort();
    const alike = this.known.get(fields.join()) ?? { fields, answers: new Map() };
    this.known.set(fields.join(), alike);
    alike.answers.set(valuesOf(flight, fields), answer);
    return answer;
  }
}

function valuesOf(flight: Flight, fields: (keyof Flight)[]): string {
  return JSON.stringify(fields.map((field) => flight[field]));
}
