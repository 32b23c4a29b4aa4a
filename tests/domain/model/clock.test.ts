import { describe, expect, it } from 'vitest';
import { Clock, formatDuration } from '../../../src/domain/model/clock.ts';

describe('the clock', () => {
  const winter = new Clock('2026-01-05', 'Europe/Prague');

  it.each([
    [30_000, '08:20'],
    [87_600, '00:20+1'],
    [-600, '23:50-1'],
  ])('writes %i as %s and reads it back', (seconds, text) => {
    expect(winter.format(seconds)).toBe(text);
    expect(winter.parse(text)).toBe(seconds);
  });

  it('reads times as people type them, and nothing else', () => {
    expect(['0820', '8:20', ' 8.20 ', '24:00', '08:20:30'].map((text) => winter.parse(text))).toEqual([
      30_000, 30_000, 30_000, 86_400, 30_030,
    ]);
    expect(['', '8', '25:00', '08:60', '24:01'].map((text) => winter.parse(text))).toEqual(Array(5).fill(undefined));
  });

  it('counts elapsed seconds on the days that clocks change', () => {
    expect(new Clock('2026-03-29', 'Europe/Prague').parse('12:00')).toBe(11 * 3600);
    expect(new Clock('2026-10-25', 'Europe/Prague').format(24 * 3600)).toBe('23:00');
  });

  it('writes durations as a planner says them', () => {
    expect([0, 45, 360, 11_400, -2520].map(formatDuration)).toEqual(['0 min', '45 s', '6 min', '3 h 10', '-42 min']);
  });
});
