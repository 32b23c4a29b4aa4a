import { isTimeZone } from '../../domain/model/clock.ts';
import { type Format, Refusal } from '../ui/index.ts';

export const TIME_ZONES = ['UTC', ...Intl.supportedValuesOf('timeZone')];

/** A zone's full name, or its city alone. */
export const timeZoneName: Format<string> = {
  write: (zone) => zone,
  read(text) {
    const name = text.trim().replaceAll(' ', '_');
    const listed = TIME_ZONES.find((zone) => `/${zone}`.toLowerCase().endsWith(`/${name}`.toLowerCase()));
    return listed ?? (isTimeZone(name) ? name : new Refusal('Type a zone such as Europe/Prague, or its city'));
  },
};
