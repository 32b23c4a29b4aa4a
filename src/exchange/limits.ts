import { InputError } from '../domain/input-error.ts';

const MEGABYTE = 1024 * 1024;

/** For a file as it is stored, and again for what it unzips to. */
export const MAX_FILE_BYTES = 100 * MEGABYTE;

export function refuseOversize(size: number, fileName: string, verb = 'is'): void {
  if (size <= MAX_FILE_BYTES) return;
  throw InputError.at(fileName, `${verb} more than ${MAX_FILE_BYTES / MEGABYTE} MB, which is the most Apron reads`);
}
