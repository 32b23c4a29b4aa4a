import { type ReactElement, useState } from 'react';
import { create } from 'zustand';
import { Button } from './button.tsx';
import { Dialog } from './dialog.tsx';
import { TextField } from './fields.tsx';

interface Prompt {
  title: string;
  message?: string;
  /** The main button's label. */
  action: string;
}

interface Confirmation extends Prompt {
  details?: readonly string[];
  danger?: boolean;
}

interface NameRequest extends Prompt {
  label?: string;
  initial?: string;
}

const usePrompts = create<{ open: ReactElement[] }>(() => ({ open: [] }));
let nextKey = 0;

/** Shows the dialog that `render` makes until it calls `answer`. */
export function ask<Answer>(render: (answer: (value: Answer) => void) => ReactElement): Promise<Answer> {
  return new Promise((resolve) => {
    const prompt = <div key={nextKey++}>{render(answer)}</div>;
    function answer(value: Answer): void {
      usePrompts.setState(({ open }) => ({ open: open.filter((other) => other !== prompt) }));
      resolve(value);
    }
    usePrompts.setState(({ open }) => ({ open: [...open, prompt] }));
  });
}

export function askToConfirm({ title, message, details = [], action, danger }: Confirmation): Promise<boolean> {
  return ask((answer) => (
    <Dialog
      title={title}
      description={message}
      submitLabel={action}
      danger={danger}
      onSubmit={() => answer(true)}
      onClose={() => answer(false)}
    >
      {details.length > 0 && <SentenceList sentences={details} />}
    </Dialog>
  ));
}

/** Something that the planner can only take note of. */
export function tell({ title, details = [] }: Pick<Confirmation, 'title' | 'details'>): Promise<void> {
  return ask((close) => (
    <Dialog title={title} onClose={close} actions={<Button onClick={() => close()}>OK</Button>}>
      <SentenceList sentences={details} />
    </Dialog>
  ));
}

function SentenceList({ sentences }: { sentences: readonly string[] }): ReactElement {
  return (
    <ul className="dialog-list">
      {[...new Set(sentences)].map((sentence) => (
        <li key={sentence}>{sentence}</li>
      ))}
    </ul>
  );
}

/** The trimmed name, or undefined if the planner cancelled. */
export function askForName(question: NameRequest): Promise<string | undefined> {
  return ask((answer) => <NamePrompt {...question} answer={answer} />);
}

function NamePrompt(props: NameRequest & { answer(name: string | undefined): void }): ReactElement {
  const { title, message, action, label = 'Name', initial = '', answer } = props;
  const [name, setName] = useState(initial);
  return (
    <Dialog
      title={title}
      description={message}
      submitLabel={action}
      onSubmit={() => answer(name)}
      onClose={() => answer(undefined)}
    >
      <TextField label={label} value={name} onChange={setName} required />
    </Dialog>
  );
}

/** Mounted once, it shows whatever is asked. */
export function Prompts(): ReactElement {
  return <>{usePrompts((state) => state.open)}</>;
}
