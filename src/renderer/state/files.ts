import type { IncomingFile } from '../../domain/contract/library-calls.ts';

/** A chosen or dropped file, as the workspace takes it. */
export function readIncomingFile(file: File): Promise<IncomingFile> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: String(reader.result).split(';base64,')[1] ?? '' });
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.readAsDataURL(file);
  });
}
