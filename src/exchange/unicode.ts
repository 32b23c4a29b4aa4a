const MARKS = [
  { encoding: 'utf-32le', bytes: [0xff, 0xfe, 0, 0] },
  { encoding: 'utf-32be', bytes: [0, 0, 0xfe, 0xff] },
  { encoding: 'utf-8', bytes: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', bytes: [0xff, 0xfe] },
  { encoding: 'utf-16be', bytes: [0xfe, 0xff] },
];

export function startsWith(bytes: Uint8Array, prefix: readonly number[]): boolean {
  return prefix.every((byte, i) => bytes[i] === byte);
}

/** The text of a file in any form of Unicode, less its byte-order mark; undefined if it is in none. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const encoding = MARKS.find((mark) => startsWith(bytes, mark.bytes))?.encoding ?? unmarkedEncoding(bytes);
  try {
    const text = encoding.startsWith('utf-32')
      ? decodeUtf32(bytes, encoding === 'utf-32le')
      : new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.replace(/^\uFEFF+/, '');
  } catch {
    return undefined;
  }
}

/** Digits and punctuation have a zero high byte in UTF-16, and no other text holds zeros. */
function unmarkedEncoding(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, 2000);
  const zerosAt = (parity: number): number => sample.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.abs(odd - even) <= sample.length / 8) return 'utf-8';
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const characters: string[] = [];
  for (let i = 0; i < bytes.length; i += 4) characters.push(String.fromCodePoint(view.getUint32(i, isLittleEndian)));
  return characters.join('');
}
