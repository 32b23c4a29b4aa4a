import { gunzipSync } from 'node:zlib';
import { type Unzipped, unzipSync } from 'fflate';
import { InputError } from '../../domain/model/input-error.ts';
import { MAX_FILE_BYTES, refuseOversize } from '../limits.ts';
import type { SourceFile } from './table.ts';

export function gunzip({ name, bytes }: SourceFile): SourceFile {
  try {
    return { name, bytes: gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES }) };
  } catch (error) {
    if (error instanceof RangeError) refuseOversize(Infinity, name, 'unzips to');
    throw damaged(name);
  }
}

/** Each entry is given only the room it declares, so the limit holds against a false directory too. */
export function unzip({ name, bytes }: SourceFile, wanted: RegExp): Unzipped {
  let total = 0;
  try {
    return unzipSync(bytes, {
      filter: (entry) => {
        if (!wanted.test(entry.name)) return false;
        total += Math.max(entry.originalSize, entry.size);
        refuseOversize(total, name, 'unzips to');
        return true;
      },
    });
  } catch (error) {
    throw error instanceof InputError ? error : damaged(name);
  }
}

function damaged(fileName: string): InputError {
  return InputError.at(fileName, 'is damaged or cut short; save or download it again');
}
