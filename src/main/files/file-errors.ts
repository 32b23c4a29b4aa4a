/** Something could not be saved. The message is fit to show as it is. */
export class WriteError extends Error {
  override readonly name = 'WriteError';
}

const CAUSES = new Map([
  ['ENOENT', 'there is no such file or folder'],
  ['ENOTDIR', 'there is no such folder'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission is denied'],
  ['EPERM', 'permission is denied, or another program has the file open'],
  ['EBUSY', 'another program has the file open'],
  ['EROFS', 'the disk is read-only'],
  ['ENOSPC', 'the disk is full'],
  ['EDQUOT', 'the disk is full'],
  ['EADDRINUSE', 'another program is using it'],
  ['SQLITE_FULL', 'the disk is full'],
  ['SQLITE_READONLY', 'the file is read-only'],
  ['SQLITE_BUSY', 'another program has locked the file'],
  ['SQLITE_CANTOPEN', 'the file cannot be opened'],
  ['SQLITE_IOERR', 'the disk reported an error, or is full'],
]);

/** The system's or SQLite's error code, without SQLite's extended part. */
export function errorCode(error: unknown): string {
  const code = error instanceof Error && 'code' in error ? String(error.code) : '';
  return /^SQLITE_[A-Z]+/.exec(code)?.[0] ?? code;
}

/** Why a file or a port could not be used, in plain words. */
export function describeCause(error: unknown): string {
  return CAUSES.get(errorCode(error)) ?? (error instanceof Error ? error.message : String(error));
}
