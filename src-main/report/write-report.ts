/** The substantiation report, unsigned, with its case, figures, curves and record embedded. */
import { formatCaseText } from '../../src-core/fields/case-text.ts';
import { figuresOf } from '../../src-core/results/result.ts';
import { VERSION } from '../installation/locations.ts';
import { METHODS_VERSION } from '../installation/methods-version.ts';
import { basisChapters } from './chapters/basis.ts';
import type { Chapter } from './chapters/chapter.ts';
import { complianceChapter } from './chapters/compliance-data.ts';
import { writeContents, writeCover, writeRevisionRecord } from './chapters/cover.ts';
import {
  analysisChapter,
  checkingChapter,
  referencesChapter,
  studyChapter,
  warningsChapter,
} from './chapters/findings.ts';
import { instructionChapter } from './chapters/instruction.ts';
import { requirementOf } from './chapters/requirement.ts';
import { shopChapters } from './chapters/shop.ts';
import { subjectChapter } from './chapters/subject.ts';
import { summaryChapter } from './chapters/summary.ts';
import { symbolsChapter } from './chapters/symbols.ts';
import { curveFiles } from './contents/curves.ts';
import { designation, type Dossier, STATUS_MARKS } from './contents/dossier.ts';
import { EMBEDDED, RECORD_FORMAT, type ReportRecord, sha256 } from './contents/record.ts';
import { PageWriter } from './pages/page-writer.ts';

interface Entry {
  heading: string;
  level: 1 | 2;
  write?: Chapter['write'];
  startsPage?: boolean;
  introduces?: boolean;
}

/** Room for a sentence and the start of the table that it introduces. */
const CHAPTER_OPENING = 170;
const [REVISIONS_ROOM, CONTENTS_LINE] = [110, 15];
const WATERMARKS = { draft: 'DRAFT', sample: 'SAMPLE', issued: undefined };

function entriesOf({ title, write, parts = [], introduces }: Chapter, mark: string, isAppendix: boolean): Entry[] {
  return [
    {
      heading: isAppendix ? `Appendix ${mark}. ${title}` : `${mark}  ${title}`,
      level: 1,
      write,
      introduces,
      startsPage: isAppendix || mark === '1' || mark === '2',
    },
    ...parts.map((part, index): Entry => ({
      heading: `${mark}.${index + 1}  ${part.title}`,
      level: 2,
      write: part.write,
    })),
  ];
}

function outlineOf(dossier: Dossier): Entry[] {
  const chapters = [
    summaryChapter(dossier),
    subjectChapter(dossier),
    ...basisChapters(dossier),
    analysisChapter(dossier),
    warningsChapter(dossier),
    referencesChapter(dossier),
    checkingChapter(),
  ];
  const appendices = [
    instructionChapter(dossier),
    complianceChapter(dossier),
    ...shopChapters(dossier),
    ...dossier.result.studies.map((study) => studyChapter(dossier, study)),
    symbolsChapter(),
  ];
  return [
    ...chapters.flatMap((chapter, index) => entriesOf(chapter, String(index + 1), false)),
    ...appendices.flatMap((chapter, index) => entriesOf(chapter, (index + 10).toString(36).toUpperCase(), true)),
  ];
}

function recordOf(dossier: Dossier, boxes: ReportRecord['boxes']): ReportRecord {
  const { result, status, items, acknowledged } = dossier;
  return {
    format: RECORD_FORMAT,
    programVersion: METHODS_VERSION,
    title: result.title,
    number: dossier.details.number,
    revision: dossier.subject?.revision ?? 1,
    status,
    requirement: requirementOf(dossier),
    items: items.map((item) => ({ ...item, advice: undefined })),
    acknowledged,
    boxes,
    attachments: dossier.attachments.map(({ name, bytes }) => ({ name, sha256: sha256(bytes) })),
  };
}

function embedFiles({ doc }: PageWriter, { case: input, result }: Dossier, record: ReportRecord): void {
  const embedJson = (name: string, description: string, value: unknown): unknown =>
    doc.file(Buffer.from(formatCaseText(value)), { name, description, type: 'application/json' });
  embedJson(EMBEDDED.case, 'The inputs', input);
  embedJson(EMBEDDED.figures, 'The results', figuresOf(result));
  embedJson(EMBEDDED.record, 'What was acknowledged and attached', record);
  for (const { name, title, bytes } of curveFiles(result))
    doc.file(bytes, { name, description: title, type: 'text/csv' });
}

export async function writeWithRecord(dossier: Dossier): Promise<{ pdf: Uint8Array; record: ReportRecord }> {
  const { result, office, details, status } = dossier;
  const page = new PageWriter(result.title, {
    paper: details.paper ?? office?.paper,
    header: [office?.name ?? 'Damage tolerance substantiation', designation(dossier)],
    watermark: WATERMARKS[status],
    numbered: true,
    author: office?.name ?? dossier.signer,
  });
  const outline = outlineOf(dossier);
  const boxes = writeCover(page, dossier);
  for (const { heading, level, write, startsPage, introduces } of outline) {
    if (startsPage) page.newPage();
    page.heading(heading, level);
    if (introduces) page.reserve(CHAPTER_OPENING);
    write?.(page);
    if (heading !== outline[0]?.heading) continue;
    // The summary comes straight after the cover, so that two pages let a reviewer decide.
    page.reserve(REVISIONS_ROOM + CONTENTS_LINE * outline.length);
    writeRevisionRecord(page, dossier);
    writeContents(page, outline);
  }
  const [card = 0, next = 0] = outline
    .filter(({ heading }) => /^Appendix [AB]\./.test(heading))
    .map(({ heading }) => page.headingPages.get(heading));
  const record: ReportRecord = { ...recordOf(dossier, boxes), instructionPages: [card, next - 1] };
  embedFiles(page, dossier, record);
  const footer = [STATUS_MARKS[status], result.title, `Ligament ${VERSION}`].filter(Boolean).join(' · ');
  return { pdf: await page.finish(footer), record };
}

export async function writeDossier(dossier: Dossier): Promise<Uint8Array> {
  return (await writeWithRecord(dossier)).pdf;
}
