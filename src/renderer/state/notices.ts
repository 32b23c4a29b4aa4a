import { showToast } from '../ui/index.ts';

/** An error stays until it is dismissed. */
export function notify(message: string, tone: 'info' | 'error' = 'info'): void {
  showToast(message, { tone: tone === 'error' ? 'danger' : 'info' });
}
