export const DELAYS_VERSION = 1;

/** Quantiles are taken at these normal scores, so that a normal draw finds its lateness by interpolation. */
export const SCORES = { least: -3, step: 0.25, count: 25 };

/** The hours at which the morning, the afternoon and the evening begin. Each can be good or bad on its own. */
export const PERIODS = [0, 11, 17];

export const TURN = {
  /** A late aircraft's departure is measured from this long after its in-block, or its scheduled stay if shorter. */
  quick: 30 * 60,
  /** Bands of the minutes left from in-block to scheduled off-block. From the last on, the arrival no longer matters. */
  minutesLeft: [0, 15, 25, 35, 45, 60, 90],
};

/** The scheduled stays at which a new band begins. */
const STAY_MINUTES = [25, 35, 45, 60, 90, 150, 300, Infinity];

export const DIRECTIONS = ['arrival', 'departure'] as const;
export type Direction = (typeof DIRECTIONS)[number];

export function hourOf(time: number): number {
  return ((Math.floor(time / 3600) % 24) + 24) % 24;
}

export function periodOf(time: number): number {
  const hour = hourOf(time);
  return PERIODS.findLastIndex((from) => from <= hour);
}

/** Undefined for an aircraft that is there in good time. */
export function turnBandOf(inBlock: number, scheduledOffBlock: number): number | undefined {
  const { minutesLeft } = TURN;
  for (let band = 0; band < minutesLeft.length; band++)
    if (scheduledOffBlock - inBlock < 60 * minutesLeft[band]) return band;
  return undefined;
}

/** The last band has the movements whose other half is unknown. */
export function stayBandOf(scheduledInBlock: number, scheduledOffBlock = Infinity): number {
  return STAY_MINUTES.filter((minutes) => scheduledOffBlock - scheduledInBlock >= 60 * minutes).length;
}

/** What a turn's lateness is counted from. */
export function readyAt(inBlock: number, scheduledInBlock: number, scheduledOffBlock: number): number {
  return Math.max(scheduledOffBlock, inBlock + Math.min(TURN.quick, scheduledOffBlock - scheduledInBlock));
}
