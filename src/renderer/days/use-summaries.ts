import { useEffect, useState } from 'react';
import type { DaySummary } from '../../domain/days/day-summary.ts';
import { tryCall, useApp } from '../state/index.ts';

/** By day. They are asked for again after each change, one request at a time. */
export function useSummaries(airportId: number, from: string, to: string): ReadonlyMap<number, DaySummary> {
  const [summaries, setSummaries] = useState<ReadonlyMap<number, DaySummary>>(new Map());
  useEffect(() => {
    let [isWanted, isAsking, isStale] = [true, false, false];
    async function refresh(): Promise<void> {
      isStale = true;
      if (isAsking) return;
      isAsking = true;
      while (isStale && isWanted) {
        isStale = false;
        const reply = await tryCall('summariseDays', { airportId, from, to });
        if (reply.ok && isWanted) setSummaries(new Map(reply.value.map((summary) => [summary.dayId, summary])));
      }
      isAsking = false;
    }
    void refresh();
    const unsubscribe = useApp.subscribe(({ snapshot }, previous) => snapshot === previous.snapshot || refresh());
    return () => {
      isWanted = false;
      unsubscribe();
    };
  }, [airportId, from, to]);
  return summaries;
}
