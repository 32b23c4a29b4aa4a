import { InputError } from '../../domain/model/input-error.ts';

const MEGABYTE = 2 ** 20;

/** Sizes are of the text once it is unzipped. */
const LIMITS = {
  aptDat: { most: 4096 * MEGABYTE, words: '4 GB of text' },
  aptDatAirport: { most: 32 * MEGABYTE, words: '32 MB for one airport' },
  airports: { most: 200_000, words: '200,000 airports' },
  openStreetMap: { most: 100 * MEGABYTE, words: '100 MB of OpenStreetMap data' },
  aerowayKilometres: { most: 50_000, words: '50,000 km of aeroways' },
  runways: { most: 50, words: '50 runways at one airport' },
  stands: { most: 2000, words: '2,000 stands at one airport' },
  points: { most: 500_000, words: '500,000 points at one airport' },
};

export function refuseOver(limit: keyof typeof LIMITS, count: number, fileName: string): void {
  const { most, words } = LIMITS[limit];
  if (count > most) throw InputError.at(fileName, `holds more than ${words}, which is the most Apron reads`);
}
