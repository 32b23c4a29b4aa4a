import type { Hardened, HardenRequest, StressReport, StressRequest } from '../domain/contract/robustness.ts';
import type { Diagnosis, GateOption, SolveRequest } from '../domain/contract/solving.ts';
import type { Scenario } from '../domain/model/scenario.ts';
import type { Allocation, Conflict } from '../domain/plan/plan.ts';
import type { Activity } from './budget.ts';
import type { Ranked } from './costs.ts';
import type { StandPrices } from './stand-prices.ts';

/** One process's part in a solve. The last of them works on the lower bound. */
export interface WorkerRank {
  index: number;
  count: number;
}

export const QUERY_SECONDS = 20;

export type Query =
  | { kind: 'diagnose'; scenario: Scenario; conflict: Conflict; start?: Allocation }
  | { kind: 'otherGates'; scenario: Scenario; plan: Allocation; flight: string }
  | { kind: 'stress'; request: StressRequest }
  | { kind: 'harden'; request: HardenRequest; deadline: number }
  | { kind: 'modelFile'; scenario: Scenario; format: 'lp' | 'mps'; baseline?: Allocation };

export interface Answers {
  diagnose: Diagnosis;
  otherGates: GateOption[];
  stress: StressReport;
  harden: Hardened;
  modelFile: string;
}

/** `deadline` is in epoch milliseconds, so that the time a process takes to start counts too. */
export type Job = Query | { kind: 'solve'; request: SolveRequest; workerRank: WorkerRank; deadline: number };

/** What one process of a solve learns from another. */
export type PeerNews = { kind: 'peerSolution'; solution: Ranked } | { kind: 'prices'; prices: StandPrices };

export type ToSolver = Job | PeerNews | { kind: 'cancel' };

/** Every job ends with exactly one `done`, `refused` or `failed`. */
export type FromSolver =
  | { kind: 'solution'; solution: Ranked; allocation: Allocation }
  | { kind: 'bound'; bound: number }
  | { kind: 'prices'; prices: StandPrices }
  | { kind: 'infeasible'; conflict: Conflict }
  | { kind: 'heartbeat'; activity: Activity }
  | { kind: 'done'; answer?: Answers[keyof Answers] }
  | { kind: 'refused'; message: string }
  | { kind: 'failed'; message: string };

export type Report = (message: FromSolver) => void;
