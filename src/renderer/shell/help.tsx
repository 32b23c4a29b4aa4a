import type { ReactElement, ReactNode } from 'react';
import { ask, Dialog } from '../ui/index.ts';
import { COMMAND_LIST, writeShortcut } from './shortcuts.ts';

type Line = [term: ReactNode, meaning: string];

function sample(className: string, ...marks: string[]): ReactElement {
  return (
    <span className={`sample ${className}`}>
      {marks.map((mark) => (
        <span key={mark} className={`mark ${mark}`} />
      ))}
    </span>
  );
}

const LEGEND: Line[] = [
  [sample('bar hue-on-time waiting'), 'A task; paler while the aircraft waits for pushback'],
  [sample('bar hue-late overdue'), 'Late: the rule marks how much, and +12 gives minutes'],
  [sample('bar hue-on-time pinned', 'pin', 'clock'), 'Pinned to its row, and to its time'],
  [sample('bar hue-on-time moved'), 'Moved by the last solve'],
  [sample('bar hue-on-time faulty', 'fault'), 'Breaks a rule'],
  [sample('bar hue-on-time', 'landing', 'takeoff'), 'Landing, takeoff; when tiny, high and low in the row'],
  [sample('bar hue-on-time towed'), 'Part of a towed stay; a line leads to the next part'],
  [sample('bar hue-on-time', 'note'), 'Has a note'],
  [sample('handover'), 'Its stand is still taken 1 day in 5 or more; filled, 1 day in 3'],
  [sample('real-time'), 'When it really was on stand; a red box where two aircraft met'],
  [sample('buffer'), 'Gate buffer'],
  [sample('closure'), 'Closed'],
  [sample('ghost'), 'Where the compared plan has it'],
];

const TIMELINE: Line[] = [
  ['Drag a bar', 'Pin it to another row or time; Esc cancels'],
  ["Drag a tow's arrow", 'Pin the tow to another time'],
  ['Alt while dragging', 'Swap stands with the flight in the way'],
  ['Drag the background', 'Pan'],
  ['Shift+drag', 'Close those rows, or from a heading the pier'],
  [writeShortcut('CmdOrCtrl+wheel'), 'Zoom'],
  ['Shift+click', 'Select several flights, to drag them together'],
  ['Arrows', 'Go from task to task'],
  ['Shift+arrows', 'Pan'],
  ['Enter', "Edit the task's pins"],
  ['P', 'Pin the task to its row, or unpin it'],
  ['S', "Swap the two selected flights' stands"],
  ['Delete', "Remove the flight's pins"],
  ['Shift+F10', 'Menu for the task'],
];

const MAP: Line[] = [
  ['Drag an aircraft', 'Pin it to another stand'],
  ['Arrows, Enter', 'Go to a stand, and open its day'],
  ['M, arrows, Enter', 'Move its aircraft'],
  ['Space', 'Play or pause'],
  ['[ ], Page Up, Down', 'Step five minutes, or an hour'],
  ['Shift+arrows, + −', 'Pan and zoom'],
];

const SHORTCUTS = COMMAND_LIST.flatMap(([, { label, shortcut }]): Line[] =>
  shortcut ? [[writeShortcut(shortcut), label.replace('…', '')]] : [],
);

export function showHelp(): Promise<void> {
  return ask<void>((close) => (
    <Dialog title="Shortcuts and legend" size="large" onClose={close}>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls in a low window, and keys must reach that */}
      <div className="help" tabIndex={0}>
        <div>
          <Lines title="Legend" lines={LEGEND} />
          <Lines title="On the timeline" lines={TIMELINE} />
        </div>
        <div>
          <Lines title="Anywhere" lines={SHORTCUTS} />
          <Lines title="On the map" lines={MAP} />
        </div>
      </div>
    </Dialog>
  ));
}

function Lines({ title, lines }: { title: string; lines: Line[] }): ReactElement {
  return (
    <section>
      <h3>{title}</h3>
      <dl>
        {[...lines.entries()].map(([position, [term, meaning]]) => (
          <div key={position}>
            <dt>{term}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
