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
  ['SQLITE_READONLY_DBMOVED', 'the file has been moved or deleted'],
  ['SQLITE_BUSY', 'another program has locked the file'],
  ['SQLITE_CANTOPEN', 'the file cannot be opened'],
  ['SQLITE_IOERR', 'the disk reported an error, or is full'],
]);

/** The system's or SQLite's error code. */
export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Why a file or a port could not be used, in plain words. */
export function describeCause(error: unknown): string {
  return lookUpCode(CAUSES, error) ?? (error instanceof Error ? error.message : String(error));
}

/** Tries the whole code, then its family: SQLITE_IOERR_WRITE, then SQLITE_IOERR. */
export function lookUpCode<Value>(table: ReadonlyMap<string, Value>, error: unknown): Value | undefined {
  const code = errorCode(error);
  return table.get(code) ?? table.get(code.split('_', 2).join('_'));
}
