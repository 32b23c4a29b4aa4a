import type { HandoverFix } from '../../domain/contract/robustness.ts';
import type { Edit } from '../../domain/edits/edits.ts';
import type { Clock } from '../../domain/model/clock.ts';
import { positionOf } from '../../domain/model/stay.ts';
import type { Use } from '../../domain/plan/schedule.ts';
import { flightLabel, partLabel } from '../../domain/reports/names.ts';
import { listOf } from '../../domain/reports/wording.ts';
import { onMinutes } from '../stands/insertion.ts';
import type { Pattern } from '../stands/pattern.ts';
import type { Stay } from '../stands/problem.ts';
import type { Change, RiskPlan } from './risk-plan.ts';

/** A fix is ranked by its gain in expected conflicts, less these for each typical cost and for each stay that it moves. */
const RANKING = { perCost: 0.15, perStay: 0.015 };
const LEAST_GAIN = 0.02;
const MOST_STAYS = 4;
/** By how many minutes a tow is tried earlier or later. */
const SHIFTS = [5, 10, 15, 20, 30, 45, 60, 90];

/** Finds the best single change to a plan for each of its handovers: another stand, a short chain swap, or a tow's time. */
export class HandoverFixes {
  private readonly plan: RiskPlan;
  private readonly clock: Clock;
  private readonly stays: Map<string, Stay>;

  constructor(plan: RiskPlan, clock: Clock) {
    this.plan = plan;
    this.clock = clock;
    this.stays = new Map(plan.problem.stays.map((stay) => [stay.flight.id, stay]));
  }

  bestFor(leaving: Use, coming: Use): HandoverFix | undefined {
    const { plan } = this;
    const pair = [leaving, coming].map(({ flight }) => this.stays.get(flight.id));
    const partsThem = ({ patterns }: Change): boolean => !pair.every((stay) => stay && patterns.has(stay));
    const rank = ({ risk, cost, patterns }: Change): number =>
      risk + (RANKING.perCost * cost) / plan.problem.typicalCost + RANKING.perStay * patterns.size;
    const best = [
      ...this.moves(leaving),
      ...this.moves(coming),
      ...this.retimings(leaving, -1),
      ...this.retimings(coming, 1),
    ]
      .filter(
        (change) =>
          -change.risk >= LEAST_GAIN &&
          change.cost < Infinity &&
          change.patterns.size <= MOST_STAYS &&
          partsThem(change),
      )
      .sort((a, b) => rank(a) - rank(b))
      .find(({ patterns }) => {
        const undo = plan.apply(patterns);
        if (undo) plan.restore(undo);
        return undo;
      });
    if (!best) return undefined;
    const changed = [...best.patterns];
    return {
      label: this.describe(changed),
      edits: changed.flatMap(([stay, pattern]) => this.pinsFor(stay, pattern)),
      extraCost: best.cost,
      gain: Math.round(-100 * best.risk) / 100,
    };
  }

  private *moves({ flight, part, position, start, end }: Use): Generator<Change> {
    const { plan } = this;
    const stay = this.stays.get(flight.id);
    if (!stay) return;
    const { pools, tows } = plan.patterns[stay.index];
    for (const pool of stay[position].flatMap((level) => [...level.pools])) {
      if (pool === pools[part]) continue;
      const change = plan.isSingle(pool)
        ? plan.swap(pools[part], pool, start, end + stay.buffer)
        : plan.changeTo(stay, { pools: pools.with(part, pool), tows });
      if (change) yield change;
    }
  }

  /** The tow that ends a part earlier, or the one that begins it later. */
  private *retimings({ flight, part }: Use, direction: 1 | -1): Generator<Change> {
    const stay = this.stays.get(flight.id);
    if (!stay) return;
    const { pools, tows } = this.plan.patterns[stay.index];
    const tow = direction < 0 ? part : part - 1;
    if (tows[tow] === undefined) return;
    const { from, to } = tow === 0 ? stay.off : stay.back;
    const [earliest, latest] = onMinutes(from, to);
    for (const minutes of SHIFTS) {
      const start = Math.max(earliest, Math.min(latest, tows[tow] + 60 * minutes * direction));
      yield this.plan.changeTo(stay, { pools, tows: tows.with(tow, start) });
    }
  }

  private gateOf(pool: number): string {
    return this.plan.problem.pools[pool].gates[0].id;
  }

  /** Only what changes is pinned, and the number of tows, so that a part remains a part. */
  private pinsFor({ flight: { id: flight }, index }: Stay, { pools, tows }: Pattern): Edit[] {
    const present = this.plan.patterns[index];
    const pinned = this.plan.problem.scenario.towPins?.find((pin) => pin.flight === flight)?.tows;
    const edits: Edit[] = [];
    if (pools[0] !== present.pools[0])
      edits.push({ kind: 'pin', pins: [{ flight, task: 'gate', resource: this.gateOf(pools[0]) }] });
    const towPins = tows.map((start, tow) => ({
      ...pinned?.[tow],
      ...(start !== present.tows[tow] && { start }),
      ...(pools[tow + 1] !== present.pools[tow + 1] && { to: this.gateOf(pools[tow + 1]) }),
    }));
    if (tows.length > 0) edits.push({ kind: 'pinTows', pins: [{ flight, tows: towPins }] });
    return edits;
  }

  private describe(changed: [Stay, Pattern][]): string {
    const moves: { name: string; to: string }[] = [];
    for (const [{ flight, index }, { pools, tows }] of changed) {
      const present = this.plan.patterns[index];
      const nameOf = (part: number): string => partLabel({ flight, position: positionOf(part, tows.length) });
      const tow = tows.findIndex((start, n) => start !== present.tows[n]);
      if (tow >= 0)
        return `Tow ${flightLabel(flight)} to ${this.gateOf(pools[tow + 1])} at ${this.clock.format(tows[tow])}`;
      for (const [part, pool] of pools.entries())
        if (pool !== present.pools[part]) moves.push({ name: nameOf(part), to: this.gateOf(pool) });
    }
    const groups = Array.from(
      Map.groupBy(moves, ({ to }) => to),
      ([to, group]) => `${listOf(group.map(({ name }) => name))} to ${to}`,
    );
    return `Move ${groups.join(', and ')}`;
  }
}
