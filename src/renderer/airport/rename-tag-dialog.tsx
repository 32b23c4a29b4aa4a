import { type ReactElement, useState } from 'react';
import { renameTag } from '../../domain/edits/layout-edits.ts';
import type { Airport } from '../../domain/model/scenario.ts';
import { offeredTags, standNames } from '../../domain/model/stand-rules.ts';
import { ask, Dialog, Field, Select, unusedName } from '../ui/index.ts';
import type { Layout } from './layout.ts';

interface Renaming {
  from: string;
  to: string;
}

export async function askToRenameTag({ airport, change }: Layout, suggested?: string): Promise<void> {
  const names = await ask<Renaming | undefined>((answer) => <RenameTagDialog {...{ airport, suggested, answer }} />);
  if (names) change(`Rename ${names.from} to ${names.to}`, renameTag(airport, names.from, names.to));
}

interface RenameTagDialogProps {
  airport: Airport;
  suggested?: string;
  answer(names: Renaming | undefined): void;
}

function RenameTagDialog({ airport, suggested, answer }: RenameTagDialogProps): ReactElement {
  const tags = offeredTags(airport);
  const [from, setFrom] = useState(suggested ?? tags[0]);
  const [to, setTo] = useState('');
  return (
    <Dialog
      title="Rename a tag"
      description="The gates that offer it, the stand rules that name it and the flights that need it all follow."
      submitLabel="Rename"
      onSubmit={() => answer({ from, to })}
      onClose={() => answer(undefined)}
    >
      <Select label="Tag" value={from} options={tags.map((tag) => ({ value: tag, label: tag }))} onChange={setFrom} />
      <Field
        label="New name"
        format={unusedName((name) => standNames(airport).has(name))}
        value={to}
        onChange={setTo}
      />
    </Dialog>
  );
}
