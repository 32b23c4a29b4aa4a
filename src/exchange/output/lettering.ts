import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';

interface Face {
  path: string;
  /** Picks one face from a collection. */
  name?: string;
}

interface TextStyle {
  size: number;
  isBold?: boolean;
  /** Longer text is set smaller, down to three quarters, and then cut short. */
  width?: number;
  align?: 'right' | 'center';
}

const SMALLEST = 0.75;

const packaged = (file: string): Face => ({
  path: createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}`),
});
const WINDOWS_FONTS = `${process.env.WINDIR ?? 'C:/Windows'}/Fonts`;

/** DejaVu has Latin, Greek, Cyrillic, Arabic and Hebrew. These, where the machine has them, add most of the rest. */
const SYSTEM_FACES: Face[] = [
  { path: `${WINDOWS_FONTS}/msyh.ttc`, name: 'MicrosoftYaHei' },
  { path: `${WINDOWS_FONTS}/malgun.ttf` },
  { path: `${WINDOWS_FONTS}/LeelawUI.ttf` },
  { path: '/System/Library/Fonts/Supplemental/Arial Unicode.ttf' },
  { path: '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc', name: 'NotoSansCJKsc-Regular' },
  { path: '/usr/share/fonts/truetype/wqy/wqy-microhei.ttc', name: 'WenQuanYiMicroHei' },
];

/** Writes users' names on a PDF, in whichever font has their letters. */
export class Lettering {
  /** Names with a letter that no font has. It is printed as its Unicode number. */
  readonly spelledOut = new Set<string>();
  private readonly doc: PDFKit.PDFDocument;
  private readonly regular = packaged('DejaVuSansCondensed.ttf');
  private readonly bold = packaged('DejaVuSansCondensed-Bold.ttf');
  private readonly fallbacks: Face[];

  constructor(doc: PDFKit.PDFDocument, systemFaces = SYSTEM_FACES) {
    this.doc = doc;
    this.fallbacks = systemFaces.filter(({ path }) => existsSync(path));
  }

  /** The first wording that fits the width when set a little smaller, or else the last. */
  firstThatFits(wordings: readonly string[], { size, isBold, width = Infinity }: TextStyle): string {
    const fits = (text: string): boolean => {
      const printed = this.chooseFace(text, isBold ? this.bold : this.regular);
      return this.doc.fontSize(size * SMALLEST).widthOfString(printed) <= width;
    };
    return wordings.slice(0, -1).find(fits) ?? wordings[wordings.length - 1];
  }

  /** `x` is the text's left, right or middle, as `align` says. Gives the width that it took. */
  write(text: string, x: number, y: number, { size, isBold, width = Infinity, align }: TextStyle): number {
    const { doc } = this;
    let letters = [...this.chooseFace(text, isBold ? this.bold : this.regular)];
    const measure = (): number => doc.widthOfString(letters.join(''));
    doc.fontSize(size);
    doc.fontSize(size * Math.max(SMALLEST, Math.min(1, width / measure())));
    while (letters.length > 1 && measure() > width + 0.01) letters = [...letters.slice(0, -2), '…'];
    const left = x - (align === 'right' ? measure() : align === 'center' ? measure() / 2 : 0);
    doc.fillColor('black').text(letters.join(''), left, y, { lineBreak: false, baseline: 'alphabetic' });
    return measure();
  }

  /** Selects the face, and gives the text as that face can print it. */
  private chooseFace(given: string, preferred: Face): string {
    const text = given.replace(/\p{Cc}/gu, ' ');
    const letters = [...text];
    if ([preferred, ...this.fallbacks].some((face) => this.select(face) && letters.every((letter) => this.has(letter))))
      return text;
    this.select(preferred);
    this.spelledOut.add(text);
    return letters
      .map((letter) => (this.has(letter) ? letter : `‹${letter.codePointAt(0)?.toString(16).toUpperCase()}›`))
      .join('');
  }

  /** False for a system font that turns out to be unreadable. */
  private select({ path, name }: Face): boolean {
    try {
      this.doc.registerFont(path, path, name).font(path);
      return true;
    } catch {
      return false;
    }
  }

  private has(letter: string): boolean {
    // PDFKit has no public way to ask, and prints a missing letter as an empty box.
    const { font } = (this.doc as unknown as { _font: { font: { hasGlyphForCodePoint(code: number): boolean } } })
      ._font;
    return font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0);
  }
}
