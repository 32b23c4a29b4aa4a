import {
  BadgeCheck,
  CircleAlert,
  CircleCheck,
  CircleDashed,
  LoaderCircle,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import { plural } from '../../domain/model/words.ts';
import { describeQuality } from '../../domain/reports/figures.ts';
import { type AppState, isSolving, openDayOf, useApp } from '../state/index.ts';
import type { Tone } from '../ui/index.ts';

interface Status {
  icon: LucideIcon;
  tone: Tone;
  title: string;
  detail: string;
}

/** Whether what is on screen is a valid plan, and how good. */
export function PlanStatus(): ReactElement {
  const { icon: Icon, tone, title, detail } = useApp(useShallow(statusOf));
  return (
    <div className="plan-status" data-tone={tone}>
      <div>
        <strong role="status">{title}</strong>
        <span className="truncate muted">{detail}</span>
      </div>
      <Icon aria-hidden />
    </div>
  );
}

function statusOf(state: AppState): Status {
  const { plan, failure } = openDayOf(state) ?? {};
  const conflicts = state.faults.length > 0 ? plural(state.faults.length, 'conflict') : '';
  if (isSolving(state)) {
    const { objective, bound = 0 } = state.progress.at(-1) ?? {};
    const searching = conflicts ? `Working round ${conflicts}` : 'Looking for a plan';
    const detail = objective === undefined ? searching : describeQuality({ objective, bound });
    return { icon: LoaderCircle, tone: 'info', title: 'Solving…', detail };
  }
  if (state.isPlanned && plan) {
    return plan.status === 'optimal'
      ? {
          icon: BadgeCheck,
          tone: 'good',
          title: 'Proved best',
          detail: plan.givenNeighbours ? 'Given the days beside it' : 'No valid plan costs less',
        }
      : {
          icon: CircleCheck,
          tone: 'good',
          title: 'Valid plan',
          detail: describeQuality(plan),
        };
  }
  const shown = plan ? 'The plan shown is not valid for this day' : 'There is no plan to show';
  if (failure && state.pending.length === 0) {
    const title = failure.status === 'infeasible' ? 'Impossible day' : 'No plan found in time';
    return { icon: CircleAlert, tone: 'danger', title, detail: shown };
  }
  if (!plan) return { icon: CircleDashed, tone: 'neutral', title: 'Not solved yet', detail: shown };
  return {
    icon: TriangleAlert,
    tone: 'warning',
    title: 'Edited since it was solved',
    detail: conflicts || 'Solve to bring it up to date',
  };
}
