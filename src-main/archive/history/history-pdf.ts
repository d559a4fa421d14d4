/** An aircraft's whole history, to print or hand over. */
import { describeCorrection, isGround } from '../../../src-core/corrections/wording.ts';
import { describeAircraft, isInService } from '../../../src-core/fleet/aircraft.ts';
import { localDay, localMinute } from '../../../src-core/fleet/dates.ts';
import { byUrgency, describeDoubt, describeDue } from '../../../src-core/fleet/due-status.ts';
import { closeRepairs, describeRule } from '../../../src-core/fleet/proximity.ts';
import { type MapPanel, mapPanels } from '../../../src-core/fleet/repair-map.ts';
import { describeLocation, FINDINGS, installationFacts, locationFacts } from '../../../src-core/fleet/repair-record.ts';
import { categoryOf, describeCredit, describeLimits, describeMethod } from '../../../src-core/fleet/requirement.ts';
import { TASKS } from '../../../src-core/fleet/schedule.ts';
import { describeTotals, formatCount, usageFacts } from '../../../src-core/fleet/usage.ts';
import { VERSION } from '../../installation/locations.ts';
import { INK, PageWriter, SMALL_PRINT } from '../../report/pages/page-writer.ts';
import { writeFacts, writeTable } from '../../report/pages/write-table.ts';
import { type AircraftHistory, aircraftHistory, type RepairHistory } from '../derived/history.ts';
import { getOffice } from '../office/letterhead.ts';
import { listBin } from '../records/bin.ts';
import { getRevision } from '../records/revisions.ts';
import type { Archive } from '../store/archive.ts';
import { sha256 } from '../store/files.ts';
import { lastLine, readLog } from '../store/log.ts';

const NUMERIC = ['Cycles', 'Hours'];
const MAP = { height: 150, gutter: 34, least: 5 };

function table(page: PageWriter, title: string, headings: string[], rows: (string | undefined)[][]): void {
  if (rows.length === 0) return;
  const columns = headings.map((heading) => ({ heading, numeric: NUMERIC.includes(heading) }));
  writeTable(page, { title, columns, rows: rows.map((row) => row.map((cell) => cell ?? '')), size: 8 });
}

/** Whoever takes over the aircraft needs this even if it is out of service now. */
function writeDoubts(page: PageWriter, { repairs }: AircraftHistory): void {
  const doubted = repairs.flatMap(({ title, record, requirements, revisions }, index) =>
    requirements.flatMap(({ doubt }) =>
      doubt && !record.removal?.date ? { doubt, revisions, name: `${index + 1}. ${title}` } : [],
    ),
  );
  if (doubted.length === 0) return;
  page.heading('Signed revisions in doubt');
  page.paragraph(
    `The signed inputs were analyzed again. The reports are unchanged. Due dates follow the shorter of each signed figure and today's, which is not approved data.`,
    SMALL_PRINT,
  );
  for (const { doubt, name } of doubted) {
    const { heading, figures, reasons, remedy } = describeDoubt(doubt);
    page.notice([`${name}. ${heading}.`, ...figures, reasons.join(' '), remedy].join('\n'));
  }
  const corrections = doubted.flatMap(({ doubt, revisions }) =>
    revisions.flatMap(({ id, finding }) => (id === doubt.revisionId ? (finding?.corrections ?? []) : [])),
  );
  const reasons = corrections.filter(isGround).map(describeCorrection);
  for (const reason of new Set(reasons)) page.paragraph(reason, SMALL_PRINT);
}

function writeDue(page: PageWriter, { details, repairs }: AircraftHistory, today: string): void {
  page.heading('What is due');
  const items = repairs.flatMap(({ due, title }, index) =>
    due.map((item) => ({ item, name: `${index + 1}. ${title}` })),
  );
  const rows = items
    .sort((a, b) => byUrgency(a.item, b.item, today))
    .map(({ item, name }) => {
      const { standing, date, at, left, problems, doubt, signedAt, unchecked } = describeDue(item, today);
      const task = [TASKS[item.task], item.method, doubt && `${doubt.heading}: see above.`, unchecked, ...problems];
      const limit = signedAt ? `${at}\n(signed: ${signedAt})` : at;
      return [name, standing, task.filter(Boolean).join('\n'), date, limit, left];
    });
  table(page, '', ['Repair', 'Status', 'Task', 'Date', 'Due at', 'Left'], rows);
  const nothing = isInService(details)
    ? 'No repair is recorded as on the aircraft.'
    : 'The aircraft is not in service, so nothing is scheduled.';
  page.paragraph(
    rows.length > 0
      ? `As of ${today}. A date marked ≈ is projected; the limit is whichever of "Due at" comes first.`
      : nothing,
    SMALL_PRINT,
  );
}

function writeMap(
  page: PageWriter,
  { title, stations, stringers, marks }: MapPanel,
  close: Map<string, string[]>,
): void {
  page.reserve(MAP.height + 50);
  page.paragraph(`${title}: stations across, stringers up and down`, { size: 9, bold: true });
  const { doc, lettering } = page;
  const [left, top, width] = [page.left + MAP.gutter, doc.y, page.width - MAP.gutter - 10];
  const [x, y] = [(share: number): number => left + share * width, (share: number): number => top + share * MAP.height];
  const small = { size: 7, colour: INK.faint };
  for (const { at, label } of stations) {
    doc.moveTo(x(at), top).lineTo(x(at), y(1)).lineWidth(0.3).stroke(INK.rule);
    lettering.line(label, x(at), y(1) + 10, { ...small, align: 'centre' });
  }
  for (const { at, label } of stringers) {
    doc.moveTo(left, y(at)).lineTo(x(1), y(at)).lineWidth(0.3).stroke(INK.rule);
    lettering.line(label, left - 4, y(at) + 2.5, { ...small, align: 'right' });
  }
  doc.rect(left, top, width, MAP.height).lineWidth(0.5).stroke(INK.faint);
  for (const mark of marks) {
    const colour = close.has(mark.id) ? INK.alarm : INK.accent;
    const [corner, across] = [x(mark.x[0]) - MAP.least / 2, x(mark.x[1]) - x(mark.x[0]) + MAP.least];
    doc.rect(corner, y(mark.y[0]) - MAP.least / 2, across, y(mark.y[1]) - y(mark.y[0]) + MAP.least);
    if (mark.isVague) doc.lineWidth(0.6).stroke(colour);
    else doc.fill(colour);
    const [number, baseline, style] = [String(mark.number), y(mark.y[0]) + 2.5, { size: 6.5, colour }];
    if (mark.label === 'after') lettering.line(number, corner + across + 1.5, baseline, style);
    if (mark.label === 'before') lettering.line(number, corner - 1.5, baseline, { ...style, align: 'right' });
  }
  doc.y = y(1) + 20;
}

function writeRepair(page: PageWriter, archive: Archive, repair: RepairHistory, number: number, closeTo: string): void {
  const { title, record, requirements, revisions, inspections, attachments } = repair;
  page.heading(`${number}. ${title}`, 2);
  writeFacts(page, [
    ...locationFacts(record),
    ...installationFacts(record),
    ['Close to', closeTo],
    ['Notes', record.installation?.notes],
    ['Removed', record.removal?.date && [record.removal.date, record.removal.reason].filter(Boolean).join(': ')],
  ]);
  const required = requirements.map((requirement) => {
    const { category, threshold, repeat, life } = describeLimits(requirement);
    return [requirement.source, category, requirement.methodSummary ?? requirement.method, threshold, repeat, life];
  });
  table(
    page,
    'Requirements (thresholds and limits count from installation)',
    ['Set by', 'Cat.', 'Method', 'Threshold', 'Repeat', 'Time limit'],
    required,
  );
  const signed = revisions.map(({ id, number: revision, summary, programVersion, signatures }) => [
    String(revision),
    summary,
    signatures.map(({ name, role, signedAt }) => `${name}, ${role}, ${localDay(new Date(signedAt))}`).join('\n'),
    programVersion,
    sha256(getRevision(archive, id).pdf).replace(/^.{32}/, '$&\n'),
  ]);
  table(page, 'Signed revisions', ['No.', 'Change', 'Signed', 'Ligament', 'SHA-256 of the report'], signed);
  const inspected = inspections.map((each) => [
    each.date,
    formatCount(each.cycles),
    formatCount(each.hours),
    describeMethod(each.method, requirements),
    [FINDINGS[each.finding], describeCredit(each, requirements, record), each.notes].filter(Boolean).join('\n'),
    each.inspector,
  ]);
  table(page, 'Inspections', ['Date', 'Cycles', 'Hours', 'Method', 'Finding', 'Inspector'], inspected);
  const files = attachments.map(({ name, caption, sha256: hash }) => [name, caption, hash.replace(/^.{32}/, '$&\n')]);
  table(page, 'Attachments', ['File', 'Caption', 'SHA-256'], files);
}

function writeRepairs(page: PageWriter, archive: Archive, { details, repairs }: AircraftHistory): void {
  if (repairs.length === 0) return;
  const close = closeRepairs(repairs, details);
  const numbers = new Map(repairs.map(({ id }, index) => [id, index + 1]));
  const closeTo = (id: string): string =>
    (close.get(id) ?? [])
      .map((other) => numbers.get(other) ?? 0)
      .sort((a, b) => a - b)
      .join(', ');
  page.heading('Repairs');
  for (const panel of mapPanels(repairs)) writeMap(page, panel, close);
  const rows = repairs.map(({ id, title, record, requirements }, index) => [
    String(index + 1),
    record.removal?.date ? `${title} (removed)` : title,
    describeLocation(record.location),
    record.location?.ata,
    categoryOf(requirements) ?? '',
    describeTotals(record.installation ?? {}),
    closeTo(id),
  ]);
  table(page, '', ['No.', 'Repair', 'Location', 'ATA', 'Cat.', 'Installed', 'Close to'], rows);
  page.paragraph(
    `${describeRule(details)} On the map they are red. An outline covers all that an unknown side or stringer could be; a repair with no station is left out.`,
    SMALL_PRINT,
  );
  repairs.forEach((repair, index) => writeRepair(page, archive, repair, index + 1, closeTo(repair.id)));
}

export function writeHistoryPdf(archive: Archive, id: string, today = localDay()): Promise<Uint8Array> {
  const history = aircraftHistory(archive, id);
  const { details, usage, registrations, readings } = history;
  const office = getOffice(archive);
  const title = `Repair history of ${details.tailNumber}`;
  const page = new PageWriter(title, { paper: office.paper, header: [office.name ?? '', title], author: office.name });
  if (office.name) page.paragraph(office.name, { size: 10, colour: INK.faint });
  page.paragraph(title, { size: 18, bold: true });
  page.paragraph(
    `The archive's record on ${today}. It is not approved data: the signed reports and the documents named in it govern.`,
    SMALL_PRINT,
  );
  writeFacts(page, [
    ['Aircraft', describeAircraft(details)],
    ['Operator', details.operator],
    ['Registrations', registrations.map(({ date, from, to }) => `${from} to ${to} on ${date}`).join('\n')],
    ...usageFacts(usage),
    ['Retired on', details.retired],
    ['Notes', details.notes],
  ]);
  writeDoubts(page, history);
  writeDue(page, history, today);
  writeRepairs(page, archive, history);
  if (readings.length > 0) page.heading('Cycles and hours');
  table(
    page,
    '',
    ['Date', 'Cycles', 'Hours', 'Note'],
    readings.map(({ date, cycles, hours, note }) => [date, formatCount(cycles), formatCount(hours), note]),
  );
  const binned = listBin(archive).filter(({ aircraftId }) => aircraftId === id);
  if (binned.length > 0) page.heading('In the bin');
  table(
    page,
    '',
    ['Since', 'What'],
    binned.map(({ binnedAt, what }) => [localMinute(binnedAt), what]),
  );
  page.heading('Log');
  const lines = readLog(archive, { aircraftId: id })
    .reverse()
    .map(({ at, actor, number, title: repair, summary, changes }) => [
      localMinute(at),
      number === null ? `${actor}, at another office` : actor,
      repair ?? '',
      [summary, ...changes.map(({ label, before, after }) => `${label}: ${before} → ${after}`)].join('\n'),
    ]);
  table(page, '', ['When', 'Who', 'Repair', 'What'], lines);
  const last = lastLine(archive);
  page.paragraph(`The archive's log ends at line ${last.number}, whose hash is ${last.hash}.`, SMALL_PRINT);
  return page.finish(`${title}, printed on ${today} by Ligament ${VERSION}`);
}
