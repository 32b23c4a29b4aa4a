import { Clock } from '../../domain/model/clock.ts';
import type { OutputSheet } from './sheets.ts';
import { writeXlsx } from './xlsx.ts';

/** A workbook to fill in, which imports as it stands. */
export function writeTemplate(date: string): Promise<Uint8Array> {
  const flights: OutputSheet = {
    name: 'Flights',
    headers: [
      'Date',
      'Arrival flight',
      'Origin',
      'STA',
      'Departure flight',
      'Destination',
      'STD',
      'Aircraft type',
      'Registration',
      'Stand',
      'Needs',
      'Arrival passengers',
      'Departure passengers',
    ],
    rows: [
      [date, '', '', '', 'XY101', 'AMS', '06:30', 'A320', 'OK-XYA', 'A1', 'Schengen', '', 150],
      [date, 'XY202', 'FRA', '08:15', 'XY203', 'FRA', '09:05', 'E190', 'OK-XYB', 'A2', 'Schengen', 88, 91],
      [date, 'ZZ7', 'DXB', '12:40', 'ZZ8', 'DXB', '14:50', 'B77W', '', 'B1', '', 310, 295],
      [date, 'XY318', 'LIS', '23:20', 'XY319', 'LIS', '00:25+1', 'A320', 'OK-XYC', '', 'Schengen', 162, 140],
      [date, 'XY110', 'AMS', '23:45', '', '', '', 'A320', 'OK-XYA', '', 'Schengen', 131, ''],
    ],
  };
  const gates: OutputSheet = {
    name: 'Gates',
    headers: ['Gate', 'Max size', 'Offers', 'Capacity', 'Remote', 'Blocks'],
    rows: [
      ['A1', 'narrow', 'Schengen', 1, 'no', ''],
      ['A2', 'narrow', 'Schengen', 1, 'no', ''],
      ['B1', 'wide', '', 1, 'no', 'B2'],
      ['B2', 'narrow', '', 1, 'no', ''],
      ['Apron', 'wide', 'Schengen', 6, 'yes', ''],
    ],
  };
  return writeXlsx([flights, gates], new Clock(date, 'UTC'));
}
