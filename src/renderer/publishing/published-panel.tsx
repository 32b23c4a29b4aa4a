import { Send } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { DayState } from '../../domain/contract/state.ts';
import { plural } from '../../domain/model/words.ts';
import { publishedTime } from '../../domain/publishing/versions.ts';
import { openDayOf, runCommand, useApp, useCommands } from '../state/index.ts';
import { Badge, Button, EmptyState } from '../ui/index.ts';
import { restore } from './actions.ts';
import { ChangeList } from './change-list.tsx';
import { useChanges } from './use-changes.ts';

export function PublishedBadge(): ReactNode {
  const dayId = useApp((state) => openDayOf(state)?.id ?? 0);
  const latest = useApp((state) => openDayOf(state)?.versions.at(-1)?.number);
  const changed = useChanges(dayId, latest)?.length ?? 0;
  if (latest === undefined) return null;
  return (
    <Badge tone={changed > 0 ? 'warning' : 'neutral'}>
      v{latest}
      {changed > 0 && ` + ${plural(changed, 'change')}`}
    </Badge>
  );
}

export function PublishedPanel(): ReactNode {
  const day = useApp(openDayOf);
  if (!day) return null;
  if (day.parentId !== null)
    return <EmptyState title="A what-if is not published">Adopt it as the day's plan, and publish that.</EmptyState>;
  if (day.versions.length > 0) return <Versions key={day.versions.length} day={day} />;
  return (
    <EmptyState title="This day is not published yet" actions={<PublishButton number={1} />}>
      Publishing keeps the plan as a numbered version. What changes after that is listed here, to copy or export.
    </EmptyState>
  );
}

function PublishButton({ number }: { number: number }): ReactElement {
  const isEnabled = useCommands(({ publish }) => publish !== undefined);
  return (
    <Button small variant="primary" icon={Send} disabled={!isEnabled} onClick={() => runCommand('publish')}>
      Publish version {number}…
    </Button>
  );
}

function Versions({ day }: { day: DayState }): ReactElement {
  const { id, versions, scenario } = day;
  const [from, setFrom] = useState(versions.length);
  return (
    <div className="published">
      <div className="versions">
        <PublishButton number={versions.length + 1} />
        <ul aria-label="Versions">
          {versions.toReversed().map((version) => (
            <li key={version.number}>
              <button type="button" aria-pressed={version.number === from} onClick={() => setFrom(version.number)}>
                <strong>Version {version.number}</strong>
                <span className="muted">{publishedTime(version, scenario.airport.timeZone)}</span>
              </button>
              <Button
                small
                variant="quiet"
                aria-label={`Restore version ${version.number}`}
                onClick={() => restore(id, version.number)}
              >
                Restore
              </Button>
            </li>
          ))}
        </ul>
      </div>
      <ChangeList key={from} day={day} from={from} />
    </div>
  );
}
