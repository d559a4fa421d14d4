/**
 * The instruction for continued airworthiness, as a task card. It gives what 14 CFR part 26 asks of a damage tolerance
 * inspection: area, method, procedure with accept and reject criteria, threshold, repeat interval and replacement time.
 */
import type { Task } from '../../../src-core/inspection/task-card.ts';
import { formatList, formatNumber, withUnit } from '../../../src-core/presentation/format.ts';
import { drawTasks } from '../../../src-core/presentation/shop/draw-tasks.ts';
import {
  aircraftLine,
  dayOf,
  designation,
  type Dossier,
  factsLine,
  NOT_STATED,
  STATUS_MARKS,
} from '../contents/dossier.ts';
import { hasInspectionTask, INSTRUCTION_PARTS } from '../contents/review-items.ts';
import { type PageWriter, SMALL_PRINT } from '../pages/page-writer.ts';
import { paintDrawing } from '../pages/paint.ts';
import { factsTable } from '../pages/page-table.ts';
import { tableHeight, writeFacts, writeTable } from '../pages/write-table.ts';
import { methodOf, whereaboutsOf } from './card-words.ts';
import { type Chapter, textColumns, TITLES } from './chapter.ts';
import { type Facts, SUBHEADING } from './fact-sheet.ts';
import { period, requirementOf, writeAlarms } from './requirement.ts';

const TYPE_SIZE = 8.5;
const LEAST_SKETCH_SCALE = 0.75;
const SIGN_OFF = {
  line: 24,
  columns: { Task: 0.07, Date: 0.17, 'Aircraft cycles': 0.18, Finding: 0.3, 'Signature or stamp': 0.28 },
};
const LABELS = { area: 'Area', access: 'Access', procedure: 'Procedure', accept: 'Accept', reject: 'Reject' };
const GENERAL = {
  area: 'The places in the tasks, then all else that the sketch shows, and the structure next to it.',
  access:
    'From the side that each task gives. Remove whatever covers the area, and clean it as the procedure requires.',
  procedure: "Each task's method to the applicable manual, set up to find a crack of that task's size.",
  accept: 'No crack indication or corrosion.',
  reject: 'Anything else. Record it and obtain an approved disposition before further flight.',
};
/** The tasks say these. */
const IN_THE_TASKS = ['Method', 'Tasks', 'Multi-site damage'];

function writeTasks(page: PageWriter, tasks: Task[], { result: { inspection: plan, units } }: Dossier): void {
  const time = (value: number | null, hours?: number | null): string =>
    value === null
      ? 'None'
      : period(plan, value, hours)
          .replace(', whichever comes first', '')
          .replace(/ (?=\D)/, hours ? ' ' : '\n')
          .replace(' or ', ' or\n');
  const threshold =
    plan.threshold === null ? time(plan.repeat, plan.hours?.repeat) : time(plan.threshold, plan.hours?.threshold);
  const rows = tasks.map(({ place, detectable, start, governs = [], ...task }, index) => [
    String(index + 1),
    tasks.length > 1 && governs.length > 0 ? `${place}.\nGoverns the ${formatList(governs)}.` : place,
    methodOf({ place, ...task }).replace(', ', ',\n'),
    detectable === undefined ? 'Not set' : withUnit(formatNumber(detectable), 'length', units),
    start === undefined ? threshold : time(start),
    time(plan.repeat, plan.hours?.repeat),
  ]);
  const columns = textColumns(['Task', 'Part and place', 'Method and side', 'Must find', 'Threshold', 'Interval']);
  writeTable(page, { title: '', columns, rows, size: TYPE_SIZE });
}

function writeSketch(page: PageWriter, tasks: Task[], dossier: Dossier): void {
  const { card } = dossier.result;
  if (!card) return;
  const drawing = drawTasks(
    card.view,
    tasks.map(({ mark }) => mark),
    whereaboutsOf(dossier),
  );
  const caption = drawing.note ?? '';
  const captionHeight = 11 * page.lettering.wrap(caption, page.width, SMALL_PRINT).length + 6;
  const fullScale = Math.min(1, page.width / drawing.width);
  page.reserve(LEAST_SKETCH_SCALE * fullScale * drawing.height + captionHeight);
  const scale = Math.min(fullScale, (page.room - captionHeight) / drawing.height);
  const top = page.doc.y;
  paintDrawing(page, drawing, page.left + (page.width - drawing.width * scale) / 2, top, scale);
  page.doc.y = top + drawing.height * scale + 3;
  page.paragraph(caption, SMALL_PRINT);
}

function writeGroup(page: PageWriter, title: string, facts: Facts): void {
  page.reserve(30 + Math.min(page.fullHeight / 3, tableHeight(page, factsTable(facts, TYPE_SIZE))));
  page.paragraph(title, SUBHEADING);
  writeFacts(page, facts, TYPE_SIZE);
}

function writeSignOff(page: PageWriter, count: number): void {
  const { doc, lettering } = page;
  const writeLine = (words: (heading: string) => string, height: number): void => {
    page.reserve(height);
    let left = page.left;
    const top = doc.y;
    for (const [heading, share] of Object.entries(SIGN_OFF.columns)) {
      lettering.line(words(heading), left, top + height - 5, { size: TYPE_SIZE, bold: true });
      left += share * page.width;
    }
    page.rule((doc.y = top + height));
  };
  page.reserve(40 + Math.min(count, 8) * SIGN_OFF.line);
  page.paragraph('Sign-off', SUBHEADING);
  writeLine((heading) => heading, 14);
  for (let task = 1; task <= count; task++)
    writeLine((heading) => (heading === 'Task' ? String(task) : ''), SIGN_OFF.line);
}

function writeInstruction(page: PageWriter, dossier: Dossier): void {
  const { result, status, details } = dossier;
  const tasks = hasInspectionTask(result.inspection) ? (result.card?.tasks ?? []) : [];
  if (STATUS_MARKS[status]) page.notice(`${STATUS_MARKS[status]}.`);
  writeAlarms(page, dossier);
  writeGroup(page, 'Applies to', [
    ['Aircraft', aircraftLine(dossier)],
    ['Repair', result.title],
    ['Location', factsLine(dossier.location) || NOT_STATED],
    ['Installation', factsLine(dossier.installation)],
    [
      'Substantiation',
      `${designation(dossier)}, of ${dayOf(dossier.date)}. Work to this card only if that revision is approved and current.`,
    ],
  ]);
  writeGroup(
    page,
    'When',
    requirementOf(dossier).filter(([label]) => tasks.length === 0 || !IN_THE_TASKS.includes(label)),
  );
  if (tasks.length === 0) return writeSketch(page, tasks, dossier);
  page.reserve(70);
  page.paragraph('Tasks, in order. At each visit do all of them', SUBHEADING);
  if (tasks.some(({ start }) => start !== undefined))
    page.paragraph('A task with a later threshold starts at the last visit before that threshold, and not after it.');
  const { replaceBy, threshold } = result.inspection;
  if (replaceBy !== null && replaceBy <= (threshold ?? 0))
    page.paragraph(
      'The repair is to be replaced by the time that these fall due. Doing them does not extend its life.',
    );
  writeTasks(page, tasks, dossier);
  writeSketch(page, tasks, dossier);
  const general = { ...GENERAL, accept: result.card?.accept ?? GENERAL.accept };
  writeGroup(
    page,
    'How',
    INSTRUCTION_PARTS.map((part) => [LABELS[part], details.instructions?.[part]?.trim() || general[part]]),
  );
  writeSignOff(page, tasks.length);
}

export function instructionChapter(dossier: Dossier): Chapter {
  return { title: TITLES.instruction, write: (page) => writeInstruction(page, dossier) };
}
