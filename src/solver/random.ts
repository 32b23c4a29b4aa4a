/** A seeded xorshift generator. Its state stays in a typed array, so drawing allocates nothing. */
export class Random {
  private readonly state = new Int32Array(1);

  constructor(seed: number) {
    this.state[0] = Math.imul(seed ^ 0x5bd1e995, 0x9e3779b1) || 1;
    for (let i = 0; i < 8; i++) this.fraction();
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    let x = this.state[0];
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    this.state[0] = x;
    return (Math.imul(x, 0x2c9277b5) >>> 2) / 0x40000000;
  }

  below(count: number): number {
    return (this.fraction() * count) | 0;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }
}
