/** A flowing PDF: headings, paragraphs and tables, with bookmarks, running heads and page numbers. */
import { buffer } from 'node:stream/consumers';
import { INK, Lettering, lineHeight, type TextStyle } from './lettering.ts';

export { INK, type TextStyle };

const MARGINS = { top: 62, bottom: 62, left: 56, right: 56 };
const GAP = 5;
const RUNNING: TextStyle = { size: 7.5, colour: INK.faint };
const HEADINGS = {
  1: { style: { size: 13, bold: true, colour: INK.accent }, above: 14 },
  2: { style: { size: 10.5, bold: true, colour: INK.accent }, above: 8 },
};
const LACKED_GLYPHS =
  "A character that no font on the writer's computer has is printed as its Unicode number, in the form [U+0000].";

export const SMALL_PRINT: TextStyle = { size: 8, colour: INK.faint };

export interface PageOptions {
  paper?: 'letter' | 'a4';
  /** Left and right, on every page but the first. */
  header?: [string, string];
  watermark?: string;
  /** Numbers the figures, tables and equations. */
  numbered?: boolean;
  author?: string;
}

export class PageWriter {
  readonly doc: PDFKit.PDFDocument;
  readonly lettering: Lettering;
  readonly left = MARGINS.left;
  readonly width: number;
  /** The page number of each heading that has been written. */
  readonly headingPages = new Map<string, number>();
  /** Those of the equations written so far, with their numbers. */
  readonly symbols = new Map<string, { symbol: string; meaning: string; equations: number[] }>();
  private readonly options: PageOptions;
  private readonly counts = { Figure: 0, Table: 0, Equation: 0 };
  private readonly deferred: { page: number; draw: () => void }[] = [];
  /** Headings wait for what follows them, so that none is left at the foot of a page. */
  private waiting: { text: string; level: 1 | 2; lines: string[] }[] = [];
  private chapter: PDFKit.PDFOutline | undefined;

  constructor(title: string, options: PageOptions = {}) {
    this.options = options;
    this.lettering = new Lettering({
      size: (options.paper ?? 'letter').toUpperCase(),
      margins: MARGINS,
      bufferPages: true,
      lang: 'en-US',
      displayTitle: true,
      info: { Title: title, Creator: 'Ligament', ...(options.author && { Author: options.author }) },
    });
    this.doc = this.lettering.doc;
    this.width = this.doc.page.width - MARGINS.left - MARGINS.right;
  }

  /** Counts from 0. */
  get pageIndex(): number {
    return this.doc.bufferedPageRange().count - 1;
  }

  /** The height that is left on this page. */
  get room(): number {
    return this.doc.page.maxY() - this.doc.y;
  }

  get fullHeight(): number {
    return this.doc.page.maxY() - MARGINS.top;
  }

  /** For drawing on `doc` directly. */
  style(style: TextStyle = {}): PDFKit.PDFDocument {
    this.reserve(0);
    return this.lettering.use(style);
  }

  newPage(): void {
    if (this.doc.y > MARGINS.top) this.doc.addPage();
  }

  /** Leaves a space, but not at the top of a page. */
  gap(height: number): void {
    if (this.doc.y > MARGINS.top) this.doc.y += height;
  }

  /** Starts a new page unless `height` is left on this one. */
  reserve(height: number): void {
    const headings = this.waiting.splice(0);
    const needed = headings.reduce(
      (sum, { level, lines }) => sum + HEADINGS[level].above + lines.length * lineHeight(HEADINGS[level].style) + GAP,
      height,
    );
    if (needed > this.room) this.newPage();
    for (const { text, level, lines } of headings) {
      const { style, above } = HEADINGS[level];
      this.gap(above);
      this.bookmark(text, level);
      this.flow(lines, style);
    }
  }

  heading(text: string, level: 1 | 2 = 1): void {
    this.waiting.push({ text, level, lines: this.lettering.wrap(text, this.width, HEADINGS[level].style) });
  }

  paragraph(text: string, style: TextStyle = {}): void {
    this.flow(this.lettering.wrap(text, this.width, style), style);
  }

  /** A paragraph that hangs from a number or a bullet. */
  item(marker: string, text: string, style: TextStyle = {}, indent = 24): void {
    const lines = this.lettering.wrap(text, this.width - indent, style);
    this.flow(lines, style, indent, (index) => {
      if (index === 0) this.lettering.lines([marker], this.left, this.doc.y, indent, style);
    });
  }

  /** A paragraph with a colored bar beside it. */
  notice(text: string, colour = INK.alarm): void {
    const style = { bold: colour === INK.alarm, colour: colour === INK.alarm ? colour : INK.text };
    this.flow(this.lettering.wrap(text, this.width - 10, style), style, 10, () =>
      this.doc.rect(this.left, this.doc.y, 2.5, lineHeight(style) + 0.2).fill(colour),
    );
  }

  rule(y = this.doc.y, colour = INK.rule, weight = 0.5): void {
    this.doc
      .moveTo(this.left, y)
      .lineTo(this.left + this.width, y)
      .lineWidth(weight)
      .stroke(colour);
  }

  /** The next number in a series, if this document numbers them. */
  count(series: keyof PageWriter['counts']): number | undefined {
    return this.options.numbered ? ++this.counts[series] : undefined;
  }

  caption(series: 'Figure' | 'Table', title: string): string {
    return this.options.numbered ? `${series} ${this.count(series)}. ${title}` : title;
  }

  /** Draws on this page once all the others are written. */
  later(draw: () => void): void {
    this.deferred.push({ page: this.pageIndex, draw });
  }

  async finish(footer: string): Promise<Uint8Array> {
    this.reserve(0);
    if (this.lettering.lackedGlyphs) this.paragraph(LACKED_GLYPHS, SMALL_PRINT);
    const count = this.pageIndex + 1;
    for (let index = 0; index < count; index++) {
      this.doc.switchToPage(index);
      for (const { page, draw } of this.deferred) if (page === index) draw();
      this.decorate(index, count, footer);
    }
    this.doc.end();
    return buffer(this.doc);
  }

  private flow(lines: string[], style: TextStyle, indent = 0, beside?: (index: number) => void): void {
    const height = lineHeight(style);
    lines.forEach((line, index) => {
      // Neither the first nor the last line of a paragraph stands alone.
      const left = lines.length - index;
      this.reserve(height * (index === 0 || left === 2 ? (left <= 3 ? left : 2) : 1));
      beside?.(index);
      this.lettering.lines([line], this.left + indent, this.doc.y, this.width - indent, style);
      this.doc.y += height;
    });
    this.doc.y += GAP;
  }

  private bookmark(text: string, level: 1 | 2): void {
    const { doc } = this;
    const place = { fit: false, left: doc.page.width, top: doc.y - GAP, expanded: false };
    const item = ((level === 2 && this.chapter) || doc.outline).addItem(text, place);
    if (level === 1) this.chapter = item;
    this.headingPages.set(text, this.pageIndex + 1);
  }

  private decorate(index: number, count: number, footer: string): void {
    const { doc, lettering, left, width } = this;
    const { header, watermark } = this.options;
    const [foot, band] = [doc.page.maxY() + 12, 2 * lineHeight(RUNNING)];
    if (header && index > 0) {
      lettering.fit(header[0], [left, 28, width / 2 - GAP, band], RUNNING);
      lettering.fit(header[1], [left + width / 2, 28, width / 2, band], { ...RUNNING, align: 'right' });
    }
    this.rule(foot);
    lettering.fit(footer, [left, foot + 3, width - 80, band], RUNNING);
    lettering.lines([`Page ${index + 1} of ${count}`], left, foot + 3, width, { ...RUNNING, align: 'right' });
    if (!watermark) return;
    const centre: [number, number] = [doc.page.width / 2, doc.page.height / 2];
    doc.save().rotate(-50, { origin: centre }).fillOpacity(0.09);
    lettering.line(watermark, centre[0], centre[1] + 45, { size: 130, bold: true, colour: INK.alarm, align: 'centre' });
    doc.restore();
  }
}
