import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blockTimesOf, knownDelay, tidyFlight, withBlockTimes } from '../../../src/domain/model/block-times.ts';
import { defaultAirport } from '../../../src/domain/model/presets.ts';
import { delayFlight, stepsOf } from '../../../src/domain/model/visit.ts';

const airport = defaultAirport('Example', 'UTC');
const narrow = { id: 'XY1', size: 'narrow' };

test('a turn lands and taxis so as to be in-block on time, and is released at off-block', () => {
  expect(withBlockTimes(airport, narrow, { inBlock: 30_000, offBlock: 33_600 })).toStrictEqual({
    ...narrow,
    arrival: 30_000 - 80 - 300,
    release: { taxiOut: 33_600 },
  });
});

test('a turn shorter than the size needs shortens the gate task, and lengthening it restores the task', () => {
  const short = withBlockTimes(airport, narrow, { inBlock: 30_000, offBlock: 31_500 });
  expect(short.durations).toEqual({ gate: 1500 });
  expect(withBlockTimes(airport, short, { inBlock: 30_000, offBlock: 36_000 }).durations).toBeUndefined();
});

test('one time alone makes an arrival that is towed away or a departure that is towed in', () => {
  expect(withBlockTimes(airport, narrow, { inBlock: 30_000 })).toStrictEqual({
    ...narrow,
    arrival: 29_620,
    last: 'gate',
  });
  expect(withBlockTimes(airport, narrow, { offBlock: 30_000 })).toStrictEqual({
    ...narrow,
    arrival: 27_900,
    first: 'gate',
  });
});

test('block times read back as given, with nothing late, and a delay leaves them alone', () => {
  const visits = fc.record({
    size: fc.constantFrom('regional', 'narrow', 'wide'),
    inBlock: fc.integer({ min: -86_400, max: 172_800 }),
    stay: fc.integer({ min: 1, max: 86_400 }),
    towed: fc.constantFrom('inBlock', 'offBlock', 'neither'),
    delay: fc.integer({ min: -3600, max: 20_000 }),
  });
  fc.assert(
    fc.property(visits, ({ size, inBlock, stay, towed, delay }) => {
      const times = {
        inBlock: towed === 'inBlock' ? undefined : inBlock,
        offBlock: towed === 'offBlock' ? undefined : inBlock + stay,
      };
      const flight = withBlockTimes(airport, { id: 'XY1', size }, times);
      expect(blockTimesOf(airport, flight)).toEqual(times);
      expect(stepsOf(airport, flight).every((step) => step.earliest + step.duration === step.due)).toBe(true);
      const delayed = delayFlight(airport, flight, delay);
      expect(blockTimesOf(airport, delayed)).toEqual(times);
      expect(knownDelay(airport, delayed)).toBe(delay);
    }),
    { seed: 1 },
  );
});

test('tidying drops defaults and the times of absent tasks, and keeps zeros', () => {
  const flight = { ...narrow, arrival: 0, priority: 0, last: 'gate' } as const;
  const untidy = { ...flight, first: 'landing', airline: '', release: { taxiOut: 60 }, durations: {} } as const;
  expect(tidyFlight({ ...untidy, needs: [] })).toStrictEqual(flight);
});
