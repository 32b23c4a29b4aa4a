export const MAX_FLIGHTS = 20_000;
/** Keeps every time, and a whole visit's sum of them, inside the solver's 32-bit arrays. */
export const MAX_SECONDS = 100_000_000;
