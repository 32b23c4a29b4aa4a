import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { type ReactElement, type ReactNode, type SyntheticEvent, useState } from 'react';
import { Button } from './button.tsx';

interface DialogProps {
  title: string;
  description?: string;
  size?: 'small' | 'medium' | 'large' | 'full';
  onClose(): void;
  /** Adds Cancel and a main button, which Enter presses. It is not called while a field is invalid. */
  onSubmit?(): void;
  submitLabel?: string;
  submitDisabled?: boolean;
  danger?: boolean;
  /** Further buttons, before Cancel. */
  actions?: ReactNode;
  children?: ReactNode;
}

/** A modal dialog, open for as long as it is mounted. */
export function Dialog(props: DialogProps): ReactElement {
  const { title, description, size = 'small', onClose, onSubmit, actions, children } = props;
  const [opener] = useState(document.activeElement);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    // React bubbles through portals, so this would also submit a dialog underneath.
    event.stopPropagation();
    onSubmit?.();
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <div className="scrim">
          <Radix.Content
            className="dialog"
            data-size={size}
            {...(!description && { 'aria-describedby': undefined })}
            onInteractOutside={(event) => event.preventDefault()}
            onOpenAutoFocus={size === 'full' ? focusDialogItself : undefined}
            onEscapeKeyDown={leaveEscapeToEditor}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
          >
            <form className="dialog-form" onSubmit={submit}>
              <div className="dialog-heading">
                <Radix.Title>{title}</Radix.Title>
                {description && <Radix.Description className="muted">{description}</Radix.Description>}
              </div>
              <div className="dialog-body stack">{children}</div>
              {(onSubmit || actions) && (
                <div className="dialog-actions row">
                  {actions}
                  {onSubmit && (
                    <>
                      <Button onClick={onClose}>Cancel</Button>
                      <Button
                        type="submit"
                        variant={props.danger ? 'danger' : 'primary'}
                        disabled={props.submitDisabled}
                      >
                        {props.submitLabel ?? 'Save'}
                      </Button>
                    </>
                  )}
                </div>
              )}
              <Button
                variant="quiet"
                icon={X}
                className="icon-only dialog-close"
                aria-label="Close"
                onClick={onClose}
              />
            </form>
          </Radix.Content>
        </div>
      </Radix.Portal>
    </Radix.Root>
  );
}

/** An editor that saves as it goes must not open with a value selected, for a stray key to replace. */
function focusDialogItself(event: Event): void {
  event.preventDefault();
  (event.target as HTMLElement).focus();
}

function leaveEscapeToEditor(event: KeyboardEvent): void {
  if (event.target instanceof HTMLElement && 'keepsEscape' in event.target.dataset) event.preventDefault();
}
