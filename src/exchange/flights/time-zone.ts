import { IANAZone } from 'luxon';
import type { Remark } from '../../domain/contract/importing.ts';
import type { Clock } from '../../domain/model/clock.ts';
import { DAY, dayOfIsoDate } from '../cells/dates.ts';
import { ImportQuestion } from '../import-question.ts';
import { memoised } from '../tally.ts';

/** A time as written, in seconds on the clock since the chosen date's midnight. */
interface WrittenTime {
  seconds: number;
  offset?: number;
}

const HOUR = 3600;

/** A zone for a proposed airport, in which the clock times stay as the files write them. */
export function inferTimeZone(times: readonly WrittenTime[], date: string, notes: Remark[]): string {
  const midnight = dayOfIsoDate(date) * DAY;
  const offsetByHour = new Map<number, number>();
  for (const { seconds, offset } of times) {
    if (offset !== undefined) offsetByHour.set(Math.floor((midnight + seconds - offset) / HOUR) * HOUR, offset);
  }
  const offsets = [...new Set(offsetByHour.values())];
  if (offsets.every((offset) => offset === 0)) {
    const reading =
      offsets.length === 0 ? 'clock times are kept as written' : 'the times, which are in UTC, stay in UTC';
    notes.push({ text: `The airport's time zone is not known: ${reading}.`, setting: 'timeZone' });
    return 'UTC';
  }
  // The Etc zones count their sign backwards.
  const fixed = `Etc/GMT${offsets[0] > 0 ? '-' : '+'}${Math.abs(offsets[0]) / HOUR}`;
  const zone = [fixed, ...Intl.supportedValuesOf('timeZone')].find((name) => {
    const candidate = IANAZone.create(name);
    return (
      candidate.isValid && [...offsetByHour].every(([hour, offset]) => candidate.offset(hour * 1000) * 60 === offset)
    );
  });
  if (!zone)
    throw new ImportQuestion('timeZone', '', "the times' UTC offsets fit no one time zone, so the airport's is needed");
  const named = offsets.map((offset) => `UTC${offset < 0 ? '' : '+'}${offset / HOUR}`).join(' and ');
  notes.push({
    text: `The time zone ${zone} was chosen to fit the times, which are in ${named}.`,
    setting: 'timeZone',
  });
  return zone;
}

interface Elapsed {
  /** The day's own time: seconds elapsed since its midnight. */
  time: number;
  /** Set for a clock time that a daylight-saving change skips or repeats. */
  doubt?: 'skipped' | 'repeated';
}

/** Turns written times into the day's elapsed seconds, which differ from the clock's on daylight-saving days. */
export function elapsedTimeReader(clock: Clock): (written: WrittenTime) => Elapsed {
  const midnight = dayOfIsoDate(clock.date) * DAY;
  const zone = IANAZone.create(clock.timeZone);
  const offsetAt = memoised((instant: number) => zone.offset(instant * 1000) * 60);
  const since = (instant: number): number => clock.fromEpochMs(instant * 1000);

  return ({ seconds, offset }) => {
    const onClock = midnight + seconds;
    if (offset !== undefined) return { time: since(onClock - offset) };
    const day = Math.floor(onClock / DAY) * DAY;
    const [before, after] = [offsetAt(day - DAY), offsetAt(day + 2 * DAY)];
    if (before === after) return { time: since(onClock - before) };
    const fitting = [before, after].filter((candidate) => offsetAt(onClock - candidate) === candidate);
    const doubt = fitting.length === 1 ? undefined : fitting.length === 0 ? 'skipped' : 'repeated';
    return { time: since(onClock - (fitting[0] ?? before)), doubt };
  };
}
