import type { CodeLetter } from '../aircraft/size-words.ts';
import type { Geometry, Origin, Place } from './map-schema.ts';

export const STAND_PURPOSES = ['airline', 'cargo', 'other'] as const;
export type StandPurpose = (typeof STAND_PURPOSES)[number];

export interface SurveyedStand {
  /** Short, and unique in the survey. */
  name: string;
  /** What the file calls it, if anything. */
  label: string;
  place: Place;
  purpose: StandPurpose;
  isRemote: boolean;
  /** The largest aircraft that it takes, where the file says. */
  code?: CodeLetter;
  /** A limit that follows from the kinds of aircraft that the file names. */
  atMost?: CodeLetter;
  /** Metres from the nose wheel to the taxiway. */
  depth?: number;
  /** Placed from a door of the terminal, so too roughly to tell whether it overlaps another. */
  isRough?: boolean;
  pier?: string;
  /** IATA or ICAO codes. */
  airlines: string[];
}

/** All that a map file says of one airport, whatever the file's format. */
export interface Survey {
  name: string;
  timeZone: string;
  credit: string;
  origin: Origin;
  geometry: Geometry;
  stands: SurveyedStand[];
  /** The file names no runway, so the numbers may be off by the compass's variation. */
  hasGuessedEnds?: boolean;
  assumptions: string[];
}

export interface ListedAirport {
  /** Chooses it: its ICAO code, or its number in a file that gives none. */
  code: string;
  name: string;
  runways: number;
  stands: number;
}

export interface MapReading {
  /** Those with a runway, the one with most stands first. */
  airports: ListedAirport[];
  /** The airport that was asked for, or else the first. */
  chosen: ListedAirport;
  survey: Survey;
}
