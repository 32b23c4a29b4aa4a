import { isParked } from '../../domain/model/block-times.ts';
import { beginsStay, endsStay } from '../../domain/model/stay.ts';
import type { Schedule, Use } from '../../domain/plan/schedule.ts';
import { blockDelay, ON_TIME_MARGIN } from '../../domain/reports/figures.ts';
import { nameHasDate, partLabel } from '../../domain/reports/names.ts';
import type { ChartRow } from './chart-pages.ts';
import { rampName, type TowJob } from './ramp-lists.ts';

const WEEK = 7 * 86_400;

/** A line of a bar, in ever shorter wordings. */
export type Wordings = string[];

/** All that the printed chart says in words. */
export class ChartWords {
  private readonly schedule: Schedule;
  private readonly dayEnd: number | undefined;
  private readonly places: Map<Use, string>;
  private readonly towsOff: Map<Use, TowJob>;
  private readonly towsOn: Map<Use, TowJob>;

  constructor(schedule: Schedule, rows: readonly ChartRow[], tows: readonly TowJob[]) {
    this.schedule = schedule;
    this.dayEnd = schedule.clock.parse('24:00');
    this.places = new Map(rows.flatMap(({ name, stays }) => stays.map((stay) => [stay, name])));
    this.towsOff = new Map(tows.map((tow) => [tow.from, tow]));
    this.towsOn = new Map(tows.map((tow) => [tow.to, tow]));
  }

  /** The day's name and its date, which between them give the date once. */
  titles(): { plan: string; date: string } {
    const { clock, scenario } = this.schedule;
    const format = (pattern: string): string => clock.toLocal(0).toFormat(pattern);
    const date = `${format('cccc d LLLL yyyy')}, local time`;
    const { name } = scenario;
    if ([format('cccc d LLLL'), scenario.day.date].includes(name)) return { plan: '', date };
    return { plan: name, date: nameHasDate(name, scenario.day.date) ? 'Local time' : date };
  }

  /** `14:05`; on another day, `Tue 22:10`. */
  time(seconds: number): string {
    const { clock } = this.schedule;
    const local = clock.toLocal(seconds);
    if (local.toISODate() === clock.date) return local.toFormat('HH:mm');
    if (seconds === this.dayEnd) return '24:00';
    return local.toFormat(Math.abs(seconds) < WEEK - 86_400 ? 'ccc HH:mm' : 'd LLL HH:mm');
  }

  place(use: Use): string {
    return this.places.get(use) ?? use.resource.id;
  }

  /** In whole minutes; 0 for a flight that counts as on time. */
  minutesLate({ flight }: Use): number {
    const delay = blockDelay(this.schedule.scenario.airport, this.schedule.byFlight.get(flight.id) ?? []);
    return delay >= ON_TIME_MARGIN ? Math.round(delay / 60) : 0;
  }

  /** The flight; where it comes from and goes to, and when; the aircraft. */
  bar(use: Use): [name: Wordings, route: Wordings, aircraft: Wordings] {
    const { registration, aircraftType, size, note } = use.flight;
    const late = this.minutesLate(use);
    const name = `${rampName(partLabel(use))}${late > 0 ? ` +${late}` : ''}`;
    const [comes, goes] = [this.comes(use), this.goes(use)];
    const numbers = [this.towsOn.get(use), this.towsOff.get(use)].flatMap((tow) => tow?.number ?? []);
    const tows = numbers.length > 0 ? `${numbers.length > 1 ? 'tows' : 'tow'} ${numbers.join(', ')}` : undefined;
    const joined = (...words: (string | undefined)[]): string => words.filter(Boolean).join('  ');
    const type = aircraftType ?? size;
    return [
      [name],
      [`${comes[0]} – ${goes[0]}`, `${comes[0]}–${goes[0]}`, `${comes[1]}–${goes[1]}`],
      [
        joined(registration, type, tows, note),
        joined(registration, type, tows),
        joined(registration ?? type, tows),
        registration ?? type,
      ],
    ];
  }

  private comes(use: Use): [full: string, short: string] {
    const { flight, position, start } = use;
    const [time, tow] = [this.time(start), this.towsOn.get(use)];
    if (tow) return [`${this.place(tow.from)} → ${time}`, time];
    if (beginsStay(position) && flight.first === 'gate' && flight.last !== 'gate')
      return isParked(this.schedule.scenario.airport, flight)
        ? ['parked', 'parked']
        : [`towed in ${time}`, `T ${time}`];
    return [`${flight.origin ?? ''} ${time}`.trim(), time];
  }

  private goes(use: Use): [full: string, short: string] {
    const { flight, position, end } = use;
    const [time, tow] = [this.time(end), this.towsOff.get(use)];
    if (tow) return [`${time} → ${this.place(tow.to)}`, time];
    if (endsStay(position) && flight.last === 'gate' && flight.first !== 'gate')
      return isParked(this.schedule.scenario.airport, flight)
        ? ['parked', 'parked']
        : [`${time} towed away`, `${time} T`];
    return [`${time} ${flight.destination ?? ''}`.trim(), time];
  }
}
