import { Fragment, type ReactElement, useMemo } from 'react';
import { baselineOf } from '../../domain/contract/state.ts';
import type { Flight } from '../../domain/model/scenario.ts';
import { standsByFlight } from '../../domain/plan/plan.ts';
import { partsOf, type Schedule } from '../../domain/plan/schedule.ts';
import { type Reason, whyNoStandIn, whyThisStand, whyTowed } from '../../domain/reports/stand-reasons.ts';
import { openDayOf, useApp } from '../state/index.ts';
import { FlightLink } from './flight-link.tsx';
import { titleOf } from './wording.ts';

const MOST_LINKED = 6;

/** Why the flight has its stands and its tows, or has no stand. */
export function WhyHere({ schedule, flight }: { schedule: Schedule; flight: Flight }): ReactElement {
  const day = useApp(openDayOf);
  const sections = useMemo(() => {
    if (schedule.withoutStand.includes(flight)) {
      const { text, flights = [] } = whyNoStandIn(schedule)(flight);
      return [
        {
          title: 'Why it has no stand',
          reasons: [{ text: flights.length > 0 ? `${text} In the way:` : text, flights }],
        },
      ];
    }
    const baseline = day && baselineOf(day);
    const before = baseline ? standsByFlight(baseline).get(flight.id) : undefined;
    const ofParts = partsOf(schedule.byFlight.get(flight.id) ?? []).map((part) => ({
      title: part.position === 'whole' ? 'Why this stand' : `${titleOf(part)}: why ${part.resource.id}`,
      reasons: whyThisStand(schedule, part, before),
    }));
    return [{ title: 'Why it is towed', reasons: whyTowed(schedule, flight) }, ...ofParts];
  }, [schedule, flight, day]);

  return (
    <>
      {[...sections.entries()].map(
        ([position, { title, reasons }]) =>
          reasons.length > 0 && (
            <section key={position}>
              <h3>{title}</h3>
              <ul className="reasons plain">
                {[...reasons.entries()].map(([line, reason]) => (
                  <Sentence key={line} {...reason} />
                ))}
              </ul>
            </section>
          ),
      )}
    </>
  );
}

function Sentence({ text, flights = [] }: Reason): ReactElement {
  return (
    <li>
      {text}
      {flights.slice(0, MOST_LINKED).map((flight, index, { length }) => (
        <Fragment key={flight}>
          {' '}
          <span className="unbroken">
            <FlightLink flight={flight} />
            {index < length - 1 && ','}
          </span>
        </Fragment>
      ))}
      {flights.length > MOST_LINKED && ` and ${flights.length - MOST_LINKED} more`}
    </li>
  );
}
