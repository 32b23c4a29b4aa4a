import type { Point } from '../../domain/map/map-schema.ts';
import type { ListedAirport, Survey, SurveyedStand } from '../../domain/map/survey.ts';

/** A stand before it has its short name. */
export type FoundStand = Omit<SurveyedStand, 'name'>;

/** What a format's reader makes of one airport. */
export interface Draft extends Omit<Survey, 'stands' | 'timeZone'> {
  stands: FoundStand[];
}

export interface FoundAirport extends ListedAirport {
  /** Every code that it goes by, in capitals. Empty if the file gives none. */
  codes: string[];
  /** Absent for an airport that was passed over while the file streamed by. */
  read?: () => Draft;
}

export function isOnEarth([lon, lat]: Point): boolean {
  return Math.abs(lon) <= 180 && Math.abs(lat) <= 90;
}
