import { Bug, DatabaseZap, Unplug } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LibraryTrouble } from '../../domain/contract/state.ts';
import { call, useApp } from '../state/index.ts';
import { askToConfirm, Button, EmptyState, Notice } from '../ui/index.ts';

const TITLES: Record<LibraryTrouble['kind'], string> = {
  damaged: 'The library is damaged',
  newer: 'The library was made by a newer Apron',
  inUse: 'The library is open in another Apron',
  unreadable: 'The library cannot be read',
};

export function TroublePage({ trouble: { kind, message, backups } }: { trouble: LibraryTrouble }): ReactElement {
  return (
    <main className="trouble">
      <DatabaseZap aria-hidden />
      <h1>{TITLES[kind]}</h1>
      <p>{message}</p>
      {kind === 'inUse' ? (
        <Button onClick={() => call('recoverLibrary', { backup: null })}>Try again</Button>
      ) : (
        <>
          <p className="muted">Whatever you choose, the file is kept under another name.</p>
          <ul aria-label="Backups">
            {backups.map(({ name, savedAt }) => (
              <li key={name} className="row">
                <span className="spacer">Backup of {writeMoment(savedAt)}</span>
                <Button onClick={() => call('recoverLibrary', { backup: name })}>Restore</Button>
              </li>
            ))}
          </ul>
          {backups.length === 0 && <p>There is no backup to restore.</p>}
          <Button onClick={startEmpty}>Start with an empty library…</Button>
        </>
      )}
    </main>
  );
}

function writeMoment(iso: string): string {
  return new Date(iso).toLocaleString('en-GB', { dateStyle: 'full', timeStyle: 'short' });
}

async function startEmpty(): Promise<void> {
  const question = { title: 'Start with an empty library?', message: 'The old file is set aside, not deleted.' };
  if (await askToConfirm({ ...question, action: 'Start empty' })) await call('recoverLibrary', { backup: null });
}

const ADVICE = {
  lost: 'Apron is not answering. Every edit it confirmed is saved; this page keeps trying, and new edits are not saved until it is back.',
  refused: 'Apron does not know this page. Open the address that “apron serve” printed when it last started.',
};

export function ConnectionTrouble(): ReactElement | null {
  const connection = useApp((state) => state.connection);
  const hasLoaded = useApp((state) => state.snapshot !== null);
  if (connection !== 'lost' && connection !== 'refused') return null;
  if (hasLoaded) return <Notice tone="danger">{ADVICE[connection]}</Notice>;
  return (
    <EmptyState icon={Unplug} title="Not connected">
      {ADVICE[connection]}
    </EmptyState>
  );
}

/** Takes the place of a blank window when the screen itself fails. */
export function CrashPage({ error }: { error: unknown }): ReactElement {
  return (
    <EmptyState
      icon={Bug}
      title="The screen ran into a fault"
      actions={<Button onClick={() => location.reload()}>Reload</Button>}
    >
      Your work is saved. {String(error)}
    </EmptyState>
  );
}
