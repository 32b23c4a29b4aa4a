import { Plus, Trash2 } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Block } from '../../domain/edits/layout-references.ts';
import type { Airport, Gate } from '../../domain/model/scenario.ts';
import { Button, Dialog, IconButton, Select } from '../ui/index.ts';
import { SizeTicks } from './size-ticks.tsx';

interface BlocksDialogProps {
  airport: Airport;
  gate: Gate;
  answer(blocks: Block[] | undefined): void;
}

export function BlocksDialog({ airport, gate, answer }: BlocksDialogProps): ReactElement {
  const [blocks, setBlocks] = useState(gate.blocks ?? []);
  const others = airport.gates.filter(({ id }) => id !== gate.id).map(({ id }) => ({ value: id, label: id }));
  const position = airport.gates.findIndex(({ id }) => id === gate.id);
  const distance = (other: Gate): number => Math.abs(airport.gates.indexOf(other) - position - 0.25);
  const [nearest] = airport.gates
    .filter(({ id }) => id !== gate.id && !blocks.some((block) => block.gate === id))
    .sort((a, b) => distance(a) - distance(b));

  return (
    <Dialog
      title={`Neighbours that ${gate.id} blocks`}
      description={`While an aircraft of a blocking size is on ${gate.id}, the sizes that must keep off cannot use the neighbour.`}
      size="large"
      onSubmit={() => answer(blocks)}
      onClose={() => answer(undefined)}
    >
      {[...blocks.entries()].map(([index, block]) => (
        <div key={index} className="blocked-neighbour">
          <Select
            label="Neighbour"
            value={block.gate}
            options={others}
            onChange={(id) => setBlocks(blocks.with(index, { ...block, gate: id }))}
          />
          <SizeTicks
            legend="Blocked by"
            airport={airport}
            value={block.when}
            onChange={(when) => setBlocks(blocks.with(index, { ...block, when }))}
          />
          <SizeTicks
            legend="Must keep off"
            airport={airport}
            value={block.against}
            onChange={(against) => setBlocks(blocks.with(index, { ...block, against }))}
          />
          <IconButton
            icon={Trash2}
            label={`Stop blocking ${block.gate}`}
            onClick={() => setBlocks(blocks.toSpliced(index, 1))}
          />
        </div>
      ))}
      <div>
        <Button icon={Plus} disabled={!nearest} onClick={() => setBlocks([...blocks, { gate: nearest.id }])}>
          Add a neighbour
        </Button>
      </div>
    </Dialog>
  );
}
