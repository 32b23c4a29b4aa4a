/** What a column of an imported file can hold, with its name on screen. The keys are what `--map` takes. */
export const FIELD_LABELS = {
  arrivalTime: 'Arrival time (in-block)',
  departureTime: 'Departure time (off-block)',
  time: 'Time',
  direction: 'Arrival or departure',
  date: 'Date',
  arrivalDate: 'Arrival date',
  departureDate: 'Departure date',
  year: 'Year',
  month: 'Month',
  day: 'Day of month',
  daysLater: 'Days between the two times',
  duration: 'Flying time',
  validFrom: 'First date of period',
  validTo: 'Last date of period',
  weekdays: 'Days of the week',
  weekInterval: 'Every so many weeks',
  flight: 'Flight number',
  arrivalFlight: 'Arrival flight',
  departureFlight: 'Departure flight',
  onwardFlight: 'Onward flight',
  layover: 'Whole days before the onward flight',
  operatingFlight: 'Operating flight',
  codeshares: 'Codeshares',
  id: 'Turn name',
  airline: 'Airline',
  registration: 'Registration',
  aircraftType: 'Aircraft type',
  size: 'Size',
  origin: 'Origin',
  destination: 'Destination',
  otherAirport: 'Origin or destination',
  route: 'Origin and destination in one cell',
  station: 'Station',
  status: 'Status',
  arrivalStatus: 'Arrival status',
  departureStatus: 'Departure status',
  cancelled: 'Cancelled',
  updated: 'Last updated',
  stand: 'Gate or stand',
  arrivalStand: 'Arrival stand',
  departureStand: 'Departure stand',
  part: 'Part of a towed stay',
  tows: 'Tows',
  passengers: 'Passengers',
  arrivalPassengers: 'Arriving passengers',
  departurePassengers: 'Departing passengers',
  seats: 'Seats',
  arrivalSeats: 'Arriving seats',
  departureSeats: 'Departing seats',
  terminal: 'Terminal',
  arrivalTerminal: 'Arrival terminal',
  departureTerminal: 'Departure terminal',
  sector: 'Domestic, international or Schengen',
  arrivalSector: 'Arrival: domestic, international or Schengen',
  departureSector: 'Departure: domestic, international or Schengen',
  load: 'Passenger or cargo',
  needs: 'Needs (tags)',
  arrivalNeeds: 'Arrival needs (tags)',
  departureNeeds: 'Departure needs (tags)',
  tags: 'Tags for stand rules',
  note: "The planner's note",
  timing: 'Timing details',
  offers: 'Offers (tags)',
  takesSize: 'Takes the size in the header (yes or no)',
  capacity: 'Capacity',
  remote: 'Remote',
  blocks: 'Blocked neighbours',
  ignore: 'Not used',
} as const;

export type Field = keyof typeof FIELD_LABELS;
export const FIELDS = Object.keys(FIELD_LABELS) as Field[];

/** What one row of a table stands for. */
export const SHAPE_LABELS = {
  turns: 'A row a turn',
  movements: 'A row a movement',
  arrivals: 'Arrivals only',
  departures: 'Departures only',
  legs: 'A row a leg',
  gates: 'A gate list',
  skip: 'Not read',
} as const;

export type Shape = keyof typeof SHAPE_LABELS;
export const SHAPES = Object.keys(SHAPE_LABELS) as Shape[];

const GATE_ONLY_FIELDS: Field[] = ['offers', 'takesSize', 'capacity', 'remote', 'blocks'];

/** What a flight and its stand must agree on, and so what both kinds of list may hold. */
const MATCHED_FIELDS: Field[] = ['terminal', 'sector', 'arrivalSector', 'departureSector', 'load'];

export function fieldsOf(shape: Shape): Field[] {
  if (shape === 'gates')
    return ['stand', 'station', 'size', 'aircraftType', ...MATCHED_FIELDS, ...GATE_ONLY_FIELDS, 'ignore'];
  return FIELDS.filter((field) => !GATE_ONLY_FIELDS.includes(field));
}

/** Several columns may hold these. Tags and weekdays add up; of the others, the first filled cell counts. */
export const REPEATABLE_FIELDS: readonly Field[] = [
  'needs',
  'offers',
  'sector',
  'takesSize',
  'aircraftType',
  'cancelled',
  'weekdays',
  'ignore',
];

/** Gives a column its field, and takes that field from any other column unless it may repeat. */
export function assignField(columns: readonly Field[], index: number, field: Field): Field[] {
  const isTakenOver = (other: Field): boolean => other === field && !REPEATABLE_FIELDS.includes(field);
  return columns.map((other, i) => (i === index ? field : isTakenOver(other) ? 'ignore' : other));
}
