import type { IncomingFile } from '../../src/domain/contract/library-calls.ts';
import { Library } from '../../src/main/library/library.ts';
import { LibraryFile } from '../../src/main/library/library-file.ts';

/** A library whose first launch is behind it, so that it opens with no sample. */
export function createEmptyLibrary(path: string): void {
  const file = new LibraryFile(path);
  const library = new Library(file, console.error);
  library.savePreference('lastNumber', library.nextNumber());
  library.close();
  file.release();
}

export function asFile(content: unknown, name = 'scenario.json'): IncomingFile {
  return {
    name,
    base64: Buffer.from(typeof content === 'string' ? content : JSON.stringify(content)).toString('base64'),
  };
}
