import { InputError } from '../domain/model/input-error.ts';
import { PriceMemory } from './bound/price-memory.ts';
import { Budget, MOVES_PER_SECOND } from './budget.ts';
import { diagnose } from './conflict/diagnose.ts';
import { modelFile } from './exact/disjunctive.ts';
import { type Answers, type Job, type PeerNews, QUERY_SECONDS, type Report, type ToSolver } from './messages.ts';
import { otherGates } from './other-gates.ts';
import { harden } from './robustness/harden.ts';
import { stress } from './robustness/stress.ts';
import { Solve } from './solve.ts';

/** A solver process's side of the conversation. It runs one job at a time. */
export class SolverWorker {
  private readonly report: Report;
  private readonly prices = new PriceMemory();
  private budget: Budget | undefined;
  private onPeerNews: ((news: PeerNews) => void) | undefined;

  constructor(report: Report) {
    this.report = report;
  }

  /** Settles when a job that the message began has ended. */
  async receive(message: ToSolver): Promise<void> {
    if (message.kind === 'cancel') return this.budget?.end();
    if (message.kind === 'peerSolution' || message.kind === 'prices') return this.onPeerNews?.(message);
    try {
      this.report({ kind: 'done', answer: await this.run(message) });
    } catch (error) {
      if (error instanceof InputError) this.report({ kind: 'refused', message: error.message });
      else this.report({ kind: 'failed', message: error instanceof Error ? error.message : String(error) });
    }
    this.onPeerNews = undefined;
  }

  private async run(job: Job): Promise<Answers[keyof Answers] | undefined> {
    const workLimit = 'deadline' in job ? job.request.workLimit : undefined;
    const seconds = 'deadline' in job ? (job.deadline - Date.now()) / 1000 : QUERY_SECONDS;
    const budget = new Budget(
      workLimit === undefined ? seconds : (workLimit * 1000) / MOVES_PER_SECOND,
      workLimit !== undefined,
      (activity) => this.report({ kind: 'heartbeat', activity }),
    );
    this.budget = budget;
    switch (job.kind) {
      case 'diagnose':
        return diagnose(job.scenario, job.conflict, job.start, budget);
      case 'otherGates':
        return otherGates(job.scenario, job.plan, job.flight, budget);
      case 'stress':
        return budget.whileBusy(() => stress(job.request));
      case 'harden':
        return harden(job.request, budget);
      case 'modelFile':
        return modelFile(job.scenario, job.baseline, job.format, budget);
      case 'solve': {
        const solve = budget.whileBusy(() => new Solve(job.request, job.workerRank, budget, this.report));
        this.onPeerNews = (news) => solve.hear(news);
        // A repeatable solve owes nothing to an earlier one.
        await solve.run(budget.countsWork ? new PriceMemory() : this.prices);
        return undefined;
      }
    }
  }
}
