import { extname } from 'node:path';

const LONGEST_STEM = 80;

/** A name from a day's title that every system takes, and that holds no folder. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '-');
  const extension = extname(plain).slice(0, 10);
  const stem = plain.slice(0, plain.length - extension.length).replace(/^[. -]+/, '');
  return `${stem.slice(0, LONGEST_STEM) || 'Apron'}${extension}`;
}
