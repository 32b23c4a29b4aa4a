import { type ReactElement, useEffect, useState } from 'react';
import { HARDENING_STEPS, type HardeningOption } from '../../domain/contract/delay-calls.ts';
import { formatExpected } from '../../domain/delays/wording.ts';
import { tryCall } from '../state/index.ts';
import { ask, Button, Dialog, Notice } from '../ui/index.ts';
import { adoptHardening } from './actions.ts';

interface Point extends HardeningOption {
  /** Absent for the plan as it is. */
  step?: number;
}

/** The drawing's own units. */
const FRAME = { width: 460, height: 150, left: 24, right: 36, top: 20, bottom: 22 };

export function askToPayForMore(dayId: number): Promise<void> {
  return ask((close) => <CostCurve dayId={dayId} close={() => close()} />);
}

function CostCurve({ dayId, close }: { dayId: number; close(): void }): ReactElement {
  const { points, isDone, failure } = usePoints(dayId);
  const [chosen, choose] = useState<number>();

  async function adopt(): Promise<void> {
    if (chosen !== undefined && (await adoptHardening(dayId, chosen))) close();
  }

  return (
    <Dialog
      title="Pay for fewer conflicts"
      description="Each option moves more flights to dearer stands, or tows more of them. Pins, night stays that another day shares, and published stands are kept."
      size="medium"
      onClose={close}
      actions={
        <>
          <Button onClick={close}>Cancel</Button>
          <Button variant="primary" disabled={chosen === undefined} onClick={adopt}>
            Use this plan
          </Button>
        </>
      }
    >
      <div className="cost-curve">
        {points.length > 0 && <Curve points={points} chosen={chosen} choose={choose} />}
        <table aria-label="Options">
          <thead>
            <tr>
              {['Extra cost', 'Expected conflicts', 'Waiting', 'Flights changed'].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {points.map((point) => (
              <tr key={point.step ?? 'now'}>
                <th scope="row">
                  <label>
                    <input
                      type="radio"
                      name="hardening"
                      checked={chosen === point.step}
                      onChange={() => choose(point.step)}
                    />{' '}
                    {describeCost(point)}
                  </label>
                </th>
                <td>{formatExpected(point.after.expectedConflicts)}</td>
                <td>{formatExpected(point.after.expectedWaitingMinutes)} min</td>
                <td>{point.changed}</td>
              </tr>
            ))}
          </tbody>
        </table>
        {failure && <Notice tone="danger">{failure}</Notice>}
        <p className="muted" role="status">
          {!isDone
            ? 'Looking for further options…'
            : points.length === 1 && 'No plan with fewer expected conflicts was found.'}
        </p>
      </div>
    </Dialog>
  );
}

/** The plan as it is, and then each step that gains something, as they come. */
function usePoints(dayId: number): { points: Point[]; isDone: boolean; failure?: string } {
  const [state, setState] = useState<ReturnType<typeof usePoints>>({ points: [], isDone: false });
  useEffect(() => {
    let isWanted = true;
    async function explore(): Promise<void> {
      const points: Point[] = [];
      for (const step of HARDENING_STEPS.keys()) {
        const reply = await tryCall('tryHardening', { dayId, step });
        if (!isWanted) return;
        if (!reply.ok) return setState({ points, isDone: true, failure: reply.message });
        const option = reply.value;
        if (step === 0) points.push({ ...option, after: option.before, extraCost: 0, changed: 0 });
        const last = points[points.length - 1];
        const gains = option.after.expectedConflicts < last.after.expectedConflicts;
        if (gains && (step === 0 || option.extraCost > last.extraCost)) points.push({ ...option, step });
        setState({ points: [...points], isDone: step === HARDENING_STEPS.length - 1 });
      }
    }
    void explore();
    return () => {
      isWanted = false;
    };
  }, [dayId]);
  return state;
}

function describeCost({ step, cost, extraCost }: Point): string {
  if (step === undefined) return 'As it is';
  if (extraCost <= 0) return extraCost === 0 ? 'None' : `Saves ${formatCost(-extraCost)}`;
  return `${formatCost(extraCost)}${cost > 0 ? ` (+${formatExpected((100 * extraCost) / cost)}%)` : ''}`;
}

/** Costs are in seconds of delay. */
function formatCost(cost: number): string {
  return `${formatExpected(cost / 60)} min`;
}

function Curve({
  points,
  chosen,
  choose,
}: {
  points: Point[];
  chosen?: number;
  choose(step?: number): void;
}): ReactElement {
  const dearest = Math.max(1, ...points.map(({ extraCost }) => extraCost));
  const most = points[0].after.expectedConflicts || 1;
  const foot = FRAME.height - FRAME.bottom;
  const x = ({ extraCost }: Point): number =>
    FRAME.left + (Math.max(0, extraCost) / dearest) * (FRAME.width - FRAME.left - FRAME.right);
  const y = ({ after }: Point): number => foot - (after.expectedConflicts / most) * (foot - FRAME.top);
  return (
    <svg viewBox={`0 0 ${FRAME.width} ${FRAME.height}`} aria-hidden>
      <polyline className="zero" points={`${FRAME.left},${FRAME.top} ${FRAME.left},${foot} ${FRAME.width},${foot}`} />
      <text x={0} y={10}>
        Expected conflicts
      </text>
      <text x={FRAME.width} y={FRAME.height - 6} textAnchor="end">
        Extra cost{dearest > 1 && `, up to ${formatCost(dearest)}`}
      </text>
      <polyline className="curve" points={points.map((point) => `${x(point)},${y(point)}`).join(' ')} />
      {points.map((point) => (
        <g
          key={point.step ?? 'now'}
          className={point.step === chosen ? 'chosen' : undefined}
          onPointerDown={() => choose(point.step)}
        >
          <circle cx={x(point)} cy={y(point)} r={5} />
          {point.step !== undefined && (
            <text x={x(point) + 8} y={y(point) - 5}>
              {formatExpected(point.after.expectedConflicts)}
            </text>
          )}
        </g>
      ))}
    </svg>
  );
}
