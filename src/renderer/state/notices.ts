import { type Notice, useApp } from './store.ts';

const INFO_SHOWN_MS = 6000;
let lastId = 0;

/** An error stays until it is dismissed. */
export function notify(message: string, tone: Notice['tone'] = 'info'): void {
  const id = ++lastId;
  useApp.setState(({ notices }) => ({
    notices: [...notices.filter((notice) => notice.message !== message), { id, tone, message }],
  }));
  if (tone === 'info') setTimeout(() => dismissNotice(id), INFO_SHOWN_MS);
}

export function dismissNotice(id: number): void {
  useApp.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
}
