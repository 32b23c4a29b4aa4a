import { DateTime } from 'luxon';
import type { Scenario } from '../model/scenario.ts';
import type { Allocation } from '../plan/plan.ts';
import { layOut } from '../plan/schedule.ts';
import { changesBetween } from './plan-changes.ts';

/** A day with its plan, as it was published or as it stands. */
export interface Edition {
  scenario: Scenario;
  plan: Allocation;
}

export interface VersionEntry {
  /** From 1, within its day. */
  number: number;
  /** In ISO form, in UTC. */
  publishedAt: string;
}

/** A day and its plan as they were published. It never changes. */
export interface Version extends VersionEntry, Edition {}

/** `5 Jan 2026 14:05`, in the airport's time. */
export function publishedTime({ publishedAt }: VersionEntry, timeZone: string): string {
  return DateTime.fromISO(publishedAt, { zone: timeZone, locale: 'en-GB' }).toFormat('d LLL yyyy HH:mm');
}

/** What a printed plan says of itself, so that nobody works from a draft unawares. */
export function describeEdition(latest: Version | undefined, now: Edition): string {
  if (!latest) return 'Not published';
  const [before, after] = [latest, now].map(({ scenario, plan }) => layOut(scenario, plan));
  if (changesBetween(before, after).length > 0) return `Draft, changed since version ${latest.number}`;
  return `Version ${latest.number}, published ${publishedTime(latest, now.scenario.airport.timeZone)}`;
}

/** `to` is absent for the plan as it stands. */
export function changesTitle(from: number, to?: number): string {
  return to === undefined ? `What changed since version ${from}` : `What changed from version ${from} to version ${to}`;
}
