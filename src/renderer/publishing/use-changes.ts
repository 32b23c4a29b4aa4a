import { useEffect, useMemo, useState } from 'react';
import { layOut, type Schedule } from '../../domain/plan/schedule.ts';
import { changesBetween, type FlightChange } from '../../domain/publishing/plan-changes.ts';
import { call, useApp } from '../state/index.ts';

function useVersion(dayId: number, number: number | undefined): Schedule | undefined {
  const [read, setRead] = useState<{ dayId: number; number: number; schedule: Schedule }>();
  useEffect(() => {
    if (number === undefined) return;
    let isWanted = true;
    void call('readVersion', { dayId, number }).then((version) => {
      if (version && isWanted) setRead({ dayId, number, schedule: layOut(version.scenario, version.plan) });
    });
    return () => {
      isWanted = false;
    };
  }, [dayId, number]);
  return read?.dayId === dayId && read.number === number ? read.schedule : undefined;
}

/** Without `to`, up to the plan on screen. Undefined while a version is being read, or that plan is outdated. */
export function useChanges(dayId: number, from: number | undefined, to?: number): FlightChange[] | undefined {
  const shown = useApp(({ schedule, isPlanned }) => (isPlanned ? schedule : null));
  const [before, version] = [useVersion(dayId, from), useVersion(dayId, to)];
  const after = to === undefined ? shown : version;
  return useMemo(() => (before && after ? changesBetween(before, after) : undefined), [before, after]);
}
