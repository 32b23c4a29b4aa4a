import type { FromSolver, ToSolver } from '../../solver/messages.ts';
import { SolverWorker } from '../../solver/worker.ts';
import { connectToParent } from './parent.ts';

const report = connectToParent<ToSolver, FromSolver>((message) => void worker.receive(message));
const worker = new SolverWorker(report);
