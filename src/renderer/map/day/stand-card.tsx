import { Ban, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Gate } from '../../../domain/model/scenario.ts';
import { refOf } from '../../../domain/plan/moves.ts';
import type { Schedule, Use } from '../../../domain/plan/schedule.ts';
import { partLabel } from '../../../domain/reports/names.ts';
import { reveal } from '../../state/index.ts';
import { snap } from '../../timeline/drop.ts';
import { describeResource } from '../../timeline/overlay.tsx';
import { Button, IconButton } from '../../ui/index.ts';
import { askToClose, removeClosures } from '../../what-ifs/closures.tsx';
import { setTime, useMapState } from './map-state.ts';

/** One stand's day: its aircraft and closures, in order. */
export function StandCard({ schedule, gate }: { schedule: Schedule; gate: Gate }): ReactElement {
  const { clock, scenario, byResource } = schedule;
  const stays = byResource.get(gate.id) ?? [];
  const current = useMapState(({ time }) => stays.find(({ start, end }) => start <= time && time < end));
  const hours = (from: number, to: number): string => `${clock.format(from)}–${clock.format(to)}`;

  function goTo(stay: Use): void {
    if (stay !== current) setTime(stay.start);
    reveal(refOf(stay));
  }

  function shut(): void {
    useMapState.setState({ stand: undefined });
    document.querySelector<HTMLElement>('.day-map .map-surface')?.focus();
  }

  const entries = [
    ...stays.map((stay) => ({
      from: stay.start,
      line: (
        <Button small variant="quiet" aria-current={stay === current} onClick={() => goTo(stay)}>
          <span className="muted">{hours(stay.start, stay.end)}</span>
          <span className="truncate">{partLabel(stay)}</span>
        </Button>
      ),
    })),
    ...scenario.day.closures
      .filter(({ resource }) => resource === gate.id)
      .map((closure) => ({
        from: closure.from,
        line: (
          <Button small variant="quiet" onClick={() => removeClosures([closure])}>
            <span className="muted">{hours(closure.from, closure.to)}</span>
            Closed: reopen
          </Button>
        ),
      })),
  ].sort((a, b) => a.from - b.from);

  return (
    <section className="stand-card" aria-label={`Stand ${gate.id}`}>
      <div className="row">
        <h2 className="truncate spacer">Stand {gate.id}</h2>
        <IconButton small icon={X} label="Hide the stand's day" onClick={shut} />
      </div>
      <p className="muted">{describeResource(gate)}</p>
      {entries.length === 0 && <p>Free all day.</p>}
      <ol>
        {[...entries.entries()].map(([position, { line }]) => (
          <li key={position}>{line}</li>
        ))}
      </ol>
      <Button small icon={Ban} onClick={() => askToClose(gate.id, snap(useMapState.getState().time, Infinity))}>
        Close {gate.id}…
      </Button>
    </section>
  );
}
