/** An in-block or an off-block. Both times are seconds from the local midnight of `date`, on which it is scheduled. */
export interface ActualMovement {
  date: string;
  flight?: string;
  scheduled: number;
  /** Absent where the row gives none, as for a diverted flight. */
  actual?: number;
}

/** One aircraft's stay, paired as an import pairs it. */
export interface ActualVisit {
  /** As in a day imported from the same files. */
  id: string;
  airline?: string;
  registration?: string;
  arrival?: ActualMovement;
  departure?: ActualMovement;
}
