import type { Random } from '../random.ts';
import { Inserter } from './inserter.ts';
import { Ruin } from './ruin.ts';
import type { WorkingSolution } from './working-solution.ts';
import { Worklist } from './worklist.ts';

/** How often a move takes each of its variations. */
const MOVE_ODDS = {
  /** It lifts those in the seed's way, and not just its neighbours. */
  clearsTheWay: 0.5,
  /** Flights go back roughly in order of time, and not at random. */
  ordersByTime: 0.65,
  /** Takeoffs go back after all else: the flight that lands first need not leave first. */
  defersTakeoffs: 0.3,
  /** A flight may push others aside. */
  pushes: 0.35,
  /** Stands are chosen with the bound's prices in mind, once there are any. */
  countsPrices: 0.8,
  /** For each flight: see `Placer.costBias` and `Placer.shufflesTies`. */
  biasesCosts: 0.08,
  shufflesTies: 0.3,
};
const MOVE_LIMITS = {
  /** The bound's prices count at a random weight up to this. */
  priceWeight: 1.3,
  /** Flights pushed aside in one move. */
  pushes: 14,
};

/** The search's main move: lift a few flights that meet, and put them back in another order. It allocates nothing. */
export class RuinAndRecreate {
  readonly working: WorkingSolution;
  readonly random: Random;
  readonly inserter: Inserter;
  private readonly worklist: Worklist;
  private readonly ruin: Ruin;
  private readonly keys: Float64Array;

  constructor(working: WorkingSolution, random: Random) {
    this.working = working;
    this.random = random;
    this.worklist = new Worklist(working);
    this.ruin = new Ruin(working, random, this.worklist);
    this.inserter = new Inserter(working, random, this.worklist);
    this.keys = new Float64Array(this.worklist.heads.length);
  }

  /**
   * Leaves a move open, for the caller to keep or undo.
   * False, as early as it can tell, if a flight does not fit or the energy passes `ceiling`.
   */
  attempt(seed: number, size: number, ceiling: number): boolean {
    const { working, random, ruin, worklist, inserter } = this;
    const clearsTheWay = random.chance(MOVE_ODDS.clearsTheWay);
    ruin.begin(seed);
    if (clearsTheWay && seed < working.problem.taskCount) ruin.addThoseInTheWay(seed);
    ruin.addNeighbours(seed, clearsTheWay ? Math.max(2, worklist.count + random.below(3)) : size);
    this.order(random.chance(clearsTheWay ? 0.7 : 0.3));
    for (let i = 0; i < worklist.count; i++) working.liftFrom(worklist.heads[i]);

    inserter.pushesLeft = random.chance(MOVE_ODDS.pushes) ? MOVE_LIMITS.pushes : 0;
    inserter.placer.priceWeight =
      inserter.placer.prices && random.chance(MOVE_ODDS.countsPrices) ? MOVE_LIMITS.priceWeight * random.fraction() : 0;
    const isPlaced = this.recreate(ceiling);
    inserter.placer.priceWeight = 0;
    inserter.pushesLeft = 0;
    inserter.placer.costBias = 1;
    inserter.placer.shufflesTies = false;
    return isPlaced;
  }

  private recreate(ceiling: number): boolean {
    const { working, random, worklist, inserter } = this;
    const { placer } = inserter;
    const { heads, count: chosen } = worklist;
    const defersTakeoffs = random.chance(MOVE_ODDS.defersTakeoffs);
    for (let i = 0; i < worklist.count; i++) {
      const pick = defersTakeoffs && i >= chosen ? i + random.below(worklist.count - i) : i;
      const head = heads[pick];
      heads[pick] = heads[i];
      let end = working.visitEnd(head);
      if (defersTakeoffs && i < chosen && working.problem.task[end - 1] === 'takeoff') worklist.append(--end);
      placer.costBias = random.chance(MOVE_ODDS.biasesCosts) ? 2 * random.fraction() : 1;
      placer.shufflesTies = random.chance(MOVE_ODDS.shufflesTies);
      placer.taxiing.keepsRunway = !placer.shufflesTies;
      if (!inserter.insert(head, end) || working.cost.energy > ceiling) return false;
    }
    return true;
  }

  /** At random, or roughly by when the flights are ready, or roughly as they are now. */
  private order(seedLeads: boolean): void {
    const { working, random, keys } = this;
    const { heads, count } = this.worklist;
    const mode = random.fraction();
    const noise = 4 * working.problem.duration[heads[0]] * random.fraction();
    for (let i = 0; i < count; i++) {
      const head = heads[i];
      let key = random.fraction();
      if (mode < MOVE_ODDS.ordersByTime)
        key = (mode < MOVE_ODDS.ordersByTime / 2 ? working.readyAt(head) : working.start[head]) + key * noise;
      if (i === 0 && seedLeads) key = -Infinity;
      let j = i;
      for (; j > 0 && keys[j - 1] > key; j--) {
        keys[j] = keys[j - 1];
        heads[j] = heads[j - 1];
      }
      keys[j] = key;
      heads[j] = head;
    }
  }
}
