import { isSame } from '../model/is-same.ts';
import { REMOTE_TAG } from '../model/presets.ts';
import type { Airport, Gate, Resource, Separation, Size, StandRule, TaxiTime } from '../model/scenario.ts';
import type { ResourceKind } from '../model/tasks.ts';
import { nameOrCount, plural } from '../model/words.ts';
import { describeStandRule } from '../reports/rule-sentences.ts';
import type { LayoutChange } from './edits.ts';
import { followResources, followSizes, followTag, type Successors } from './layout-references.ts';

/** An item of the layout, and what it becomes. A changed id is a rename. */
interface Replacement<Item> {
  before: Item;
  after: Item;
}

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
  return { airport: followResources(airport, replaced, successors), renamed: { resources: renames } };
}

export function removeResources(airport: Airport, kind: ResourceKind, ids: readonly string[]): LayoutChange {
  const kept = { ...airport, [kind]: airport[kind].filter(({ id }) => !ids.includes(id)) };
  return { airport: followResources(airport, kept, without(ids)) };
}

/** The new size starts as a copy: the same times, permissions, separations and stand rules. */
export function addSize(airport: Airport, id: string, like: Size): LayoutChange {
  const { types: _types, wake: _wake, ...copied } = like;
  const sizes = [...airport.sizes, { ...copied, id }];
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

/** Replaces the taxi times of the same pairs. A pair with neither time is left out. */
export function setTaxiTimes({ taxiTimes = [], ...airport }: Airport, given: readonly TaxiTime[]): LayoutChange {
  const table = new Map([...taxiTimes, ...given].map((entry) => [JSON.stringify([entry.runway, entry.gate]), entry]));
  const listed = [...table.values()].filter((entry) => entry.in !== undefined || entry.out !== undefined);
  return { airport: listed.length > 0 ? { ...airport, taxiTimes: listed } : airport };
}

export function setStandRules({ standRules: _old, ...airport }: Airport, standRules: StandRule[]): LayoutChange {
  return { airport: standRules.length > 0 ? { ...airport, standRules } : airport };
}

/** Renames a tag on every gate and in every stand rule. The flights' needs follow. */
export function renameTag(airport: Airport, from: string, to: string): LayoutChange {
  return { airport: followTag(airport, (tag) => [tag === from ? to : tag]), renamed: { tags: [{ from, to }] } };
}

/** A remote stand offers the tag by which stand rules know it. */
export function withRemote(gate: Gate, remote: boolean): Gate {
  const offers = [...(gate.offers ?? []).filter((tag) => tag !== REMOTE_TAG), ...(remote ? [REMOTE_TAG] : [])];
  return { ...gate, remote, offers: offers.length > 0 ? offers : undefined };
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
  const taxiTimes = (before.taxiTimes?.length ?? 0) - (after.taxiTimes?.length ?? 0);
  return [
    unblocking.length > 0 && `A blocked neighbour is dropped from ${name(unblocking)}.`,
    useless.length > 0 && `No size is left for ${name(useless)}.`,
    separations > 0 && `The separation table loses ${plural(separations, 'time')}.`,
    taxiTimes > 0 && `The taxi times lose ${plural(taxiTimes, 'pair')} of runway and gate.`,
    ...standRuleChanges(before, after),
  ].filter((sentence) => sentence !== false);
}

/** What became of the stand rules that named something which is renamed or gone. */
export function standRuleChanges({ standRules: before = [] }: Airport, { standRules: after = [] }: Airport): string[] {
  const lists = new Set(['on', 'unless', 'size']);
  const changed = after.filter((rule) => !before.some((old) => isSame(old, rule)));
  return before
    .filter((old) => !after.some((rule) => isSame(old, rule)))
    .map((old) => {
      const index = changed.findIndex((rule) => isSame(old, rule, lists));
      const fate = index < 0 ? 'is removed' : `becomes “${describeStandRule(changed.splice(index, 1)[0])}”`;
      return `The stand rule “${describeStandRule(old)}” ${fate}.`;
    });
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
