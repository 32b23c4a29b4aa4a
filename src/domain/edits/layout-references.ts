import { followResourcesInClosures } from '../model/airport-closures.ts';
import { isSame } from '../model/is-same.ts';
import type { Airport, Gate, Resource, StandRule } from '../model/scenario.ts';
import { standNames } from '../model/stand-rules.ts';

// Keeps what a layout says about its gates, runways, sizes and tags true when those are renamed or removed.

export type Block = NonNullable<Gate['blocks']>[number];

/** The ids that stand where one stood: none once it is removed, two once it is copied. */
export type Successors = (id: string) => string[];

function mapBlocks(gate: Gate, change: (block: Block) => Block[]): Gate {
  const { blocks: old = [], ...rest } = gate;
  const blocks = old.flatMap(change);
  return blocks.length > 0 ? { ...rest, blocks } : rest;
}

function mapRules({ standRules, ...airport }: Airport, change: (rule: StandRule) => StandRule[]): Airport {
  const changed = standRules?.flatMap(change);
  return changed?.length ? { ...airport, standRules: changed } : airport;
}

export function followResources(before: Airport, after: Airport, successors: Successors): Airport {
  const follow = (block: Block): Block[] => successors(block.gate).map((gate) => ({ ...block, gate }));
  const { taxiTimes: listed = [], ...rest } = followResourcesInClosures(after, successors);
  const taxiTimes = listed.flatMap((entry) =>
    successors(entry.runway).flatMap((runway) => successors(entry.gate).map((gate) => ({ ...entry, runway, gate }))),
  );
  const gates = after.gates.map((gate) => mapBlocks(gate, follow));
  return followStandNames(before, { ...rest, gates, ...(taxiTimes.length > 0 && { taxiTimes }) }, successors);
}

/** A rule goes on covering the gates that it covered, or fewer. One left with no place to name is dropped. */
function followStandNames(before: Airport, after: Airport, successors: Successors): Airport {
  const [known, knownBefore] = [standNames(after), standNames(before)];
  const gateIds = new Set(before.gates.map(({ id }) => id));
  const offering = ({ gates }: Airport, tag: string): string[] =>
    gates.filter(({ offers }) => offers?.includes(tag)).map(({ id }) => id);

  function follow(name: string, list: 'on' | 'unless'): string[] {
    const kept = [...(gateIds.has(name) ? successors(name) : []), ...(offering(after, name).length > 0 ? [name] : [])];
    const holders = offering(before, name).flatMap(successors);
    if (kept.length > 0 || holders.length === 0) return kept;
    const renamed = [...known].find((tag) => !knownBefore.has(tag) && isSame(offering(after, tag), holders));
    // Without its exception the rule would spread to the gates that had the tag, so it names them instead.
    return renamed ? [renamed] : list === 'unless' ? holders : [];
  }

  return mapRules(after, (rule) => {
    const [on, unless] = (['on', 'unless'] as const).map(
      (list) => rule[list] && [...new Set(rule[list].flatMap((name) => follow(name, list)))],
    );
    if (isSame([on, unless], [rule.on, rule.unless])) return [rule];
    const hasPlace = on ? on.length > 0 : unless?.length;
    return hasPlace ? [{ ...rule, on, unless: unless?.length ? unless : undefined }] : [];
  });
}

export function followTag(airport: Airport, successors: Successors): Airport {
  const gateIds = new Set(airport.gates.map(({ id }) => id));
  const follow = (names: string[] | undefined): string[] | undefined =>
    names && [...new Set(names.flatMap((name) => [...(gateIds.has(name) ? [name] : []), ...successors(name)]))];
  const gates = airport.gates.map((gate) =>
    gate.offers ? { ...gate, offers: [...new Set(gate.offers.flatMap(successors))] } : gate,
  );
  return mapRules({ ...airport, gates }, (rule) => [{ ...rule, on: follow(rule.on), unless: follow(rule.unless) }]);
}

export function followSizes(airport: Airport, successors: Successors): Airport {
  const follow = <Item extends Resource>(resource: Item): Item =>
    resource.sizes ? { ...resource, sizes: resource.sizes.flatMap(successors) } : resource;
  const followBlock = (block: Block): Block[] => {
    const [when, against] = [block.when, block.against].map((sizes) => sizes?.flatMap(successors));
    if (when?.length === 0 || against?.length === 0) return [];
    return [{ ...block, ...(when && { when }), ...(against && { against }) }];
  };
  const followRule = (rule: StandRule): StandRule[] => {
    const size = rule.flights?.size?.flatMap(successors);
    if (!size) return [rule];
    return size.length > 0 ? [{ ...rule, flights: { ...rule.flights, size } }] : [];
  };
  return {
    ...mapRules(airport, followRule),
    runways: airport.runways.map(follow),
    lanes: airport.lanes.map(follow),
    gates: airport.gates.map((gate) => mapBlocks(follow(gate), followBlock)),
    separations: airport.separations.flatMap((separation) =>
      successors(separation.leadSize).flatMap((leadSize) =>
        successors(separation.trailSize).map((trailSize) => ({ ...separation, leadSize, trailSize })),
      ),
    ),
  };
}
