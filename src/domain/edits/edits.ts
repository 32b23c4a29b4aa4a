import { z } from 'zod';
import {
  airportSchema,
  closureSchema,
  dateSchema,
  flightSchema,
  idSchema,
  nameSchema,
  pinSchema,
  rulesSchema,
  taskSchema,
  timeSchema,
  towPinSchema,
} from '../model/scenario.ts';

const flightIds = z.array(idSchema);
const renames = z.array(z.strictObject({ from: idSchema, to: idSchema }));

/** A whole new layout. `renamed` lets pins, closures, flights and plans follow a changed id. */
export const layoutChangeSchema = z.strictObject({
  airport: airportSchema,
  renamed: z
    .strictObject({ resources: renames.optional(), sizes: renames.optional(), tags: renames.optional() })
    .optional(),
});

/** Every way to change a scenario. The screen and the workspace apply them with the same code. */
export const editSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('rename'), name: nameSchema }),
  z.strictObject({ kind: z.literal('setDate'), date: dateSchema }),
  z.strictObject({ kind: z.literal('setRules'), rules: rulesSchema }),
  layoutChangeSchema.extend({ kind: z.literal('setLayout') }),
  z.strictObject({ kind: z.literal('addFlights'), flights: z.array(flightSchema) }),
  // `flight.id` may differ from `id`; the pins follow.
  z.strictObject({ kind: z.literal('updateFlight'), id: idSchema, flight: flightSchema }),
  z.strictObject({ kind: z.literal('delayFlights'), ids: flightIds, seconds: timeSchema }),
  z.strictObject({ kind: z.literal('cancelFlights'), ids: flightIds }),
  z.strictObject({ kind: z.literal('reinstateFlights'), ids: flightIds }),
  z.strictObject({ kind: z.literal('removeFlights'), ids: flightIds }),
  // A newer schedule: the pins that still apply stay.
  z.strictObject({ kind: z.literal('replaceFlights'), flights: z.array(flightSchema) }),
  // Merges into the task's pin: a given `resource` or `start` replaces the old one.
  z.strictObject({ kind: z.literal('pin'), pins: z.array(pinSchema) }),
  z.strictObject({
    kind: z.literal('unpin'),
    tasks: z.array(
      z.strictObject({ flight: idSchema, task: taskSchema, part: z.enum(['resource', 'start']).optional() }),
    ),
  }),
  // Replaces each flight's pinned tows.
  z.strictObject({ kind: z.literal('pinTows'), pins: z.array(towPinSchema) }),
  z.strictObject({ kind: z.literal('unpinTows'), ids: flightIds }),
  z.strictObject({ kind: z.literal('unpinAll') }),
  z.strictObject({ kind: z.literal('addClosure'), closure: closureSchema }),
  z.strictObject({ kind: z.literal('removeClosure'), closure: closureSchema }),
]);

export type Edit = z.output<typeof editSchema>;
export type LayoutChange = z.output<typeof layoutChangeSchema>;
