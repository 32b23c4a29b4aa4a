/** The IPC channels between the preload and Electron's main process. */
export const CHANNELS = { call: 'apron:call', saveFile: 'apron:save-file', event: 'apron:event' } as const;
