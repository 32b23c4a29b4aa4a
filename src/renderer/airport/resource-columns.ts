import { tickSize, withRemote } from '../../domain/edits/layout-edits.ts';
import type { Block } from '../../domain/edits/layout-references.ts';
import type { Airport, Resource } from '../../domain/model/scenario.ts';
import { isRemote } from '../../domain/model/stay.ts';
import { KIND_LABELS, type ResourceKind } from '../../domain/model/tasks.ts';
import { resourcesById } from '../../domain/model/visit.ts';
import { capitalise } from '../../domain/model/words.ts';
import { takesSize } from '../../domain/rules/permissions.ts';
import {
  type Column,
  LIST_EDITING_HINT,
  listed,
  minutes,
  oneOf,
  optional,
  ticked,
  typed,
  unusedName,
  wholeNumber,
} from '../ui/index.ts';

type ResourceColumn = Column<Resource>;

export const CAPACITY_HINT = 'How many aircraft it holds at once.';
export const COST_HINT = 'Using it, except for parking, is as bad as this much delay.';
export const OFFERS_HINT = 'Tags that flights can need, with commas between them: a pier, an airline, Schengen.';

const FEW_TICKS = 7;

const MOVEMENTS = oneOf<Resource['only']>([undefined, 'landing', 'takeoff'], (only) =>
  only ? `${capitalise(only)}s only` : 'Both',
);

const movements: ResourceColumn = {
  id: 'only',
  title: 'Used for',
  hint: 'Landings, takeoffs or both.',
  width: 140,
  ...typed(
    MOVEMENTS,
    (runway: Resource) => runway.only,
    (runway, only) => ({ ...runway, only }),
  ),
};

const capacity: ResourceColumn = {
  id: 'capacity',
  title: 'Capacity',
  subtitle: 'aircraft',
  hint: CAPACITY_HINT,
  width: 84,
  align: 'end',
  placeholder: '1',
  order: (resource) => resource.capacity ?? 1,
  ...typed(
    optional(wholeNumber({ min: 1 })),
    (resource: Resource) => resource.capacity,
    (resource, capacity) => ({ ...resource, capacity }),
  ),
};

const remote: ResourceColumn = {
  id: 'remote',
  title: 'Remote',
  hint: 'Passengers reach it by bus. It offers the tag “remote”, for stand rules to name.',
  width: 72,
  ...ticked<Resource>(isRemote, withRemote),
};

const cost: ResourceColumn = {
  id: 'cost',
  title: 'Cost',
  subtitle: 'min of delay',
  hint: COST_HINT,
  width: 108,
  align: 'end',
  order: (gate) => gate.cost || undefined,
  ...typed(
    optional(minutes()),
    (gate: Resource) => gate.cost || undefined,
    (gate, cost) => ({ ...gate, cost, remote: isRemote(gate) }),
  ),
};

const offers: ResourceColumn = {
  id: 'offers',
  title: 'Offers',
  subtitle: 'tags',
  hint: `${OFFERS_HINT} ${LIST_EDITING_HINT}`,
  width: 170,
  grows: true,
  ...listed<Resource>(
    (gate) => gate.offers,
    (gate, offers) => ({ ...gate, offers }),
  ),
};

export function resourceColumns(
  airport: Airport,
  kind: ResourceKind,
  editBlocks: (gate: Resource) => void,
): ResourceColumn[] {
  const taken = resourcesById(airport);
  const name: ResourceColumn = {
    id: 'id',
    title: capitalise(KIND_LABELS[kind]),
    hint: 'Pins, closures and plans follow a new name.',
    width: 120,
    isUnique: true,
    ...typed(
      unusedName((id) => taken.has(id)),
      (resource: Resource) => resource.id,
      (resource, id) => ({ ...resource, id }),
    ),
  };
  const blocks: ResourceColumn = {
    id: 'blocks',
    title: 'Blocks',
    subtitle: 'neighbours',
    hint: 'Gates that must be empty while this one is in use. Enter or a double click edits them.',
    width: 150,
    grows: true,
    text: ({ blocks = [] }) => blocks.map(describeBlock).join(', '),
    open: editBlocks,
  };
  const ticks = sizeTicks(airport);
  if (kind === 'runways') return [name, movements, ...ticks];
  if (kind === 'lanes') return [name, capacity, ...ticks];
  const own = [capacity, remote, cost, offers, blocks];
  // A few sizes read best beside the name; many would push everything else out of view.
  return ticks.length <= FEW_TICKS ? [name, ...ticks, ...own] : [name, ...own, ...ticks];
}

/** `B3 (wide)`, `B3 (wide; to wide, narrow)` */
function describeBlock({ gate, when, against }: Block): string {
  const limits = [when?.join(', '), against && `to ${against.join(', ')}`].filter(Boolean);
  return limits.length > 0 ? `${gate} (${limits.join('; ')})` : gate;
}

/** Wide enough for a size's name as a heading. */
export function sizeColumnWidth(size: string, least: number): number {
  return Math.min(130, Math.max(least, 16 + 7.5 * size.length));
}

function sizeTicks(airport: Airport): ResourceColumn[] {
  const every: ResourceColumn = {
    id: 'everySize',
    title: 'All sizes',
    width: 72,
    ...ticked<Resource>(
      (resource) => airport.sizes.every(({ id }) => takesSize(resource, id)),
      (resource, isOn) => ({ ...resource, sizes: isOn ? undefined : [] }),
    ),
  };
  const each = airport.sizes.map(({ id }) => ({
    id: `size:${id}`,
    title: id,
    hint: `Takes ${id} aircraft.`,
    width: sizeColumnWidth(id, airport.sizes.length < FEW_TICKS ? 72 : 40),
    ...ticked<Resource>(
      (resource) => takesSize(resource, id),
      (resource, isOn) => ({ ...resource, sizes: tickSize(airport, resource.sizes, id, isOn) }),
    ),
  }));
  return [every, ...each];
}
