import { Wrench } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import type { Reply } from '../../domain/contract/index.ts';
import type { Diagnosis } from '../../domain/contract/solving.ts';
import type { Clock } from '../../domain/model/clock.ts';
import { taskKey } from '../../domain/model/tasks.ts';
import type { Conflict } from '../../domain/plan/plan.ts';
import { withFlightKey } from '../../domain/reports/names.ts';
import { labelClosure, labelPin, labelTowPin } from '../../domain/reports/wording.ts';
import { FlightLink } from '../inspector/flight-link.tsx';
import { editDay, reveal, tryCall } from '../state/index.ts';
import { Button } from '../ui/index.ts';

const FLIGHTS_NAMED = 40;

/** A diagnosis takes many solves, so it outlives the panel that asked for it. */
const diagnoses = new WeakMap<Conflict, Promise<Reply<Diagnosis>>>();

function useDiagnosis(dayId: number, conflict: Conflict): Reply<Diagnosis> | undefined {
  const [answer, setAnswer] = useState<{ conflict: Conflict; reply: Reply<Diagnosis> }>();
  useEffect(() => {
    let isWanted = true;
    const asking = diagnoses.get(conflict) ?? tryCall('diagnose', { dayId });
    diagnoses.set(conflict, asking);
    void asking.then((reply) => {
      if (!reply.ok) diagnoses.delete(conflict);
      if (isWanted) setAnswer({ conflict, reply });
    });
    return () => {
      isWanted = false;
    };
  }, [dayId, conflict]);
  return answer?.conflict === conflict ? answer.reply : undefined;
}

export function ImpossibleDay(props: {
  dayId: number;
  conflict: Conflict;
  clock: Clock;
  labelOf(id: string): string;
}): ReactElement {
  const reply = useDiagnosis(props.dayId, props.conflict);
  const diagnosis = reply?.ok ? reply.value : undefined;
  const { message, pins, towPins = [], closures, flights } = diagnosis?.conflict ?? props.conflict;
  return (
    <section className="impossible" aria-label="Why the day is impossible">
      <div>
        <h3>{diagnosis?.isSmallest ? 'A smallest set that clashes' : 'What clashes'}</h3>
        <p>{withFlightKey(message, flights, props.labelOf)}</p>
        <ul>
          {pins.map((pin) => (
            <li key={taskKey(pin)}>
              Pin:{' '}
              <Button variant="link" className="flight-link" onClick={() => reveal(pin)}>
                {labelPin({ ...pin, flight: props.labelOf(pin.flight) }, props.clock)}
              </Button>
            </li>
          ))}
          {towPins.map((pin) => (
            <li key={pin.flight}>
              Pin:{' '}
              <Button
                variant="link"
                className="flight-link"
                onClick={() => reveal({ flight: pin.flight, task: 'gate' })}
              >
                {labelTowPin({ ...pin, flight: props.labelOf(pin.flight) }, props.clock)}
              </Button>
            </li>
          ))}
          {[...new Set(closures.map((closure) => labelClosure(closure, props.clock)))].map((closure) => (
            <li key={closure}>Closure: {closure}</li>
          ))}
          {flights.length > 0 && (
            <li className="flights">
              Flights:
              {flights.slice(0, FLIGHTS_NAMED).map((flight) => (
                <FlightLink key={flight} flight={flight} />
              ))}
              {flights.length > FLIGHTS_NAMED && `and ${flights.length - FLIGHTS_NAMED} more`}
            </li>
          )}
        </ul>
      </div>
      <div className="fixes">
        <h3>Fixes that were tried and work</h3>
        {!reply && <p className="muted">Narrowing the clash down and trying fixes…</p>}
        {reply?.ok === false && <p className="muted">{reply.message}</p>}
        {diagnosis?.fixes.length === 0 && <p className="muted">No single change that was tried is enough.</p>}
        {diagnosis?.fixes.map(({ label, edits }) => (
          <Button key={label} icon={Wrench} onClick={() => editDay(label, edits)}>
            {label}
          </Button>
        ))}
      </div>
    </section>
  );
}
