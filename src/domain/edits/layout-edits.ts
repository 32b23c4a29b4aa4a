import type { Airport, Gate, Resource, Separation, Size } from '../model/scenario.ts';
import type { ResourceKind } from '../model/tasks.ts';
import { nameOrCount, plural } from '../model/words.ts';
import type { LayoutChange } from './edits.ts';

export type Block = NonNullable<Gate['blocks']>[number];

/** An item of the layout, and what it becomes. A changed id is a rename. */
interface Replacement<Item> {
  before: Item;
  after: Item;
}

/** The ids that stand where one stood: none once it is removed, two once it is copied. */
type Successors = (id: string) => string[];

export function addResources(airport: Airport, kind: ResourceKind, resources: readonly Resource[]): LayoutChange {
  return { airport: { ...airport, [kind]: [...airport[kind], ...resources] } };
}

export function replaceResources(
  airport: Airport,
  kind: ResourceKind,
  replacements: readonly Replacement<Resource>[],
): LayoutChange {
  const { replace, successors, renames } = index(replacements);
  const replaced = { ...airport, [kind]: airport[kind].map(replace) };
  return { airport: followGates(replaced, successors), renamed: { resources: renames } };
}

export function removeResources(airport: Airport, kind: ResourceKind, ids: readonly string[]): LayoutChange {
  const kept = { ...airport, [kind]: airport[kind].filter(({ id }) => !ids.includes(id)) };
  return { airport: followGates(kept, without(ids)) };
}

/** The new size starts as a copy: the same durations, permissions and separations. */
export function addSize(airport: Airport, id: string, like: Size): LayoutChange {
  const sizes = [...airport.sizes, { id, durations: like.durations }];
  return { airport: followSizes({ ...airport, sizes }, (other) => (other === like.id ? [other, id] : [other])) };
}

/** An aircraft type has one size, so a type that a replacement names leaves any other. */
export function replaceSizes(airport: Airport, replacements: readonly Replacement<Size>[]): LayoutChange {
  const { replace, successors, renames } = index(replacements);
  const claimed = new Set(replacements.flatMap(({ after }) => after.types ?? []));
  const sizes = airport.sizes
    .map((size) => (size.types ? { ...size, types: size.types.filter((type) => !claimed.has(type)) } : size))
    .map(replace);
  return { airport: followSizes({ ...airport, sizes }, successors), renamed: { sizes: renames } };
}

export function removeSizes(airport: Airport, ids: readonly string[]): LayoutChange {
  const sizes = airport.sizes.filter(({ id }) => !ids.includes(id));
  return { airport: followSizes({ ...airport, sizes }, without(ids)) };
}

/** Replaces the separations of the same pairs. A pair with no time is left out of the table. */
export function setSeparations(airport: Airport, given: readonly Separation[]): LayoutChange {
  const pair = ({ lead, leadSize, trail, trailSize }: Separation): string =>
    JSON.stringify([lead, leadSize, trail, trailSize]);
  const table = new Map([...airport.separations, ...given].map((separation) => [pair(separation), separation]));
  return { airport: { ...airport, separations: [...table.values()].filter(({ seconds }) => seconds > 0) } };
}

/** Ticks or unticks one size in a list where no list means every size, also those added later. */
export function tickSize(
  airport: Airport,
  ticked: readonly string[] | undefined,
  size: string,
  isOn: boolean,
): string[] | undefined {
  const all = airport.sizes.map(({ id }) => id);
  const sizes = all.filter((id) => (id === size ? isOn : (ticked ?? all).includes(id)));
  return sizes.length === all.length ? undefined : sizes;
}

/** What a removal takes with it inside the layout itself, a sentence each. */
export function lossesWithin(before: Airport, after: Airport): string[] {
  const old = new Map(before.gates.map((gate) => [gate.id, gate]));
  const name = (gates: Gate[]): string =>
    nameOrCount(
      'gate',
      gates.map(({ id }) => id),
    );
  const unblocking = after.gates.filter(({ id, blocks = [] }) => blocks.length < (old.get(id)?.blocks?.length ?? 0));
  const useless = after.gates.filter(({ id, sizes }) => sizes?.length === 0 && old.get(id)?.sizes?.length !== 0);
  const separations = before.separations.length - after.separations.length;
  return [
    unblocking.length > 0 && `A blocked neighbour is dropped from ${name(unblocking)}.`,
    useless.length > 0 && `No size is left for ${name(useless)}.`,
    separations > 0 && `The separation table loses ${plural(separations, 'time')}.`,
  ].filter((sentence) => sentence !== false);
}

function index<Item extends { id: string }>(
  replacements: readonly Replacement<Item>[],
): { replace(item: Item): Item; successors: Successors; renames: { from: string; to: string }[] } {
  const byId = new Map(replacements.map(({ before, after }) => [before.id, after]));
  return {
    replace: (item) => byId.get(item.id) ?? item,
    successors: (id) => [byId.get(id)?.id ?? id],
    renames: [...byId].map(([from, { id }]) => ({ from, to: id })).filter(({ from, to }) => from !== to),
  };
}

function without(ids: readonly string[]): Successors {
  return (id) => (ids.includes(id) ? [] : [id]);
}

function mapBlocks(gate: Gate, change: (block: Block) => Block[]): Gate {
  const { blocks: old = [], ...rest } = gate;
  const blocks = old.flatMap(change);
  return blocks.length > 0 ? { ...rest, blocks } : rest;
}

function followGates(airport: Airport, successors: Successors): Airport {
  const follow = (block: Block): Block[] => successors(block.gate).map((gate) => ({ ...block, gate }));
  return { ...airport, gates: airport.gates.map((gate) => mapBlocks(gate, follow)) };
}

function followSizes(airport: Airport, successors: Successors): Airport {
  const follow = <Item extends Resource>(resource: Item): Item =>
    resource.sizes ? { ...resource, sizes: resource.sizes.flatMap(successors) } : resource;
  const followBlock = (block: Block): Block[] => {
    const when = block.when?.flatMap(successors);
    if (!when) return [block];
    return when.length > 0 ? [{ ...block, when }] : [];
  };
  return {
    ...airport,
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
