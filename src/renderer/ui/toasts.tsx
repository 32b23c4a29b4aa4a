import { X } from 'lucide-react';
import type { ReactElement } from 'react';
import { create } from 'zustand';
import { Button } from './button.tsx';
import { Notice, type Tone } from './notices.tsx';

interface ToastOptions {
  /** A `danger` toast stays until it is dismissed. */
  tone?: Tone;
  action?: { label: string; run(): void };
}

interface Toast extends ToastOptions {
  message: string;
}

const SHOWN_FOR_MS = 6000;
const MOST_SHOWN = 4;
const useToasts = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

export function showToast(message: string, options: ToastOptions = {}): void {
  const toast = { message, ...options };
  useToasts.setState(({ toasts }) => ({
    toasts: [...toasts.filter((other) => other.message !== message), toast].slice(-MOST_SHOWN),
  }));
  if (options.tone !== 'danger') setTimeout(() => dismiss(toast), SHOWN_FOR_MS);
}

function dismiss(toast: Toast): void {
  useToasts.setState(({ toasts }) => ({ toasts: toasts.filter((other) => other !== toast) }));
}

/** Mounted once. */
export function Toasts(): ReactElement {
  const toasts = useToasts((state) => state.toasts);
  return (
    <section className="toasts" aria-label="Messages" aria-live="polite">
      {toasts.map((toast) => (
        <Notice key={toast.message} tone={toast.tone} actions={<ToastButtons toast={toast} />}>
          {toast.message}
        </Notice>
      ))}
    </section>
  );
}

function ToastButtons({ toast }: { toast: Toast }): ReactElement {
  function act(): void {
    dismiss(toast);
    toast.action?.run();
  }
  return (
    <>
      {toast.action && (
        <Button small onClick={act}>
          {toast.action.label}
        </Button>
      )}
      <Button
        small
        variant="quiet"
        icon={X}
        className="icon-only"
        aria-label="Dismiss"
        onClick={() => dismiss(toast)}
      />
    </>
  );
}
