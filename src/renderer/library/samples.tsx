import { plural } from '../../domain/model/words.ts';
import { call } from '../state/index.ts';
import { ask, Dialog } from '../ui/index.ts';

export async function askForSample(): Promise<void> {
  const samples = await call('listSamples', {});
  if (!samples) return;
  const id = await ask<string | undefined>((answer) => (
    <Dialog
      title="Open a sample"
      description="It is copied into your library, where you can change it freely."
      onClose={() => answer(undefined)}
    >
      <ul className="samples">
        {samples.map(({ id, name, flights }) => (
          <li key={id}>
            <button type="button" onClick={() => answer(id)}>
              <span>{name}</span>
              <span className="muted">{plural(flights, 'flight')}</span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  ));
  if (id !== undefined) await call('openSample', { id });
}
