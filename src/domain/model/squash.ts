/** Letters and digits alone, in capitals and without accents: `ph-bxa` and `PHBXA` are one aircraft. */
export function squash(text: string): string {
  if (/^[A-Za-z\d]*$/.test(text)) return text.toUpperCase();
  return text
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .normalize('NFC')
    .toUpperCase();
}
