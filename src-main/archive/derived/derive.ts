/** Keeps the due list and the search index in step with the records that they are derived from. */
import { plainMark } from '../../../src-core/fleet/aircraft.ts';
import { lastGoodDay, lastSureDay } from '../../../src-core/fleet/due-status.ts';
import { rangeOf } from '../../../src-core/fleet/proximity.ts';
import { describeLocation } from '../../../src-core/fleet/repair-record.ts';
import { categoryOf } from '../../../src-core/fleet/requirement.ts';
import type { Archive } from '../store/archive.ts';
import { findRow, liveEntries, type RepairRow } from '../store/rows.ts';
import { type AircraftFacts, aircraftFacts, aircraftHistory, type RepairFacts, repairFacts } from './history.ts';

function aircraftWords({ details, registrations }: AircraftFacts): unknown[] {
  const { tailNumber, make, model, serialNumber, operator } = details;
  const marks = [...new Set([tailNumber, ...registrations.flatMap(({ from, to }) => [from, to])])];
  return [...marks, ...marks.map(plainMark), make, model, serialNumber, operator];
}

function repairWords({ title, record, requirements, revisions, inspections, attachments }: RepairFacts): unknown[] {
  const { location, installation = {}, removal = {} } = record;
  return [
    title,
    describeLocation(location),
    location?.ata && `ATA ${location.ata}`,
    ...Object.values(installation),
    ...Object.values(removal),
    ...requirements.flatMap(({ category, method }) => [category && `category ${category}`, method]),
    record.requirement?.source,
    ...revisions.flatMap(({ summary, signatures }) => [summary, ...signatures.map(({ name }) => name)]),
    ...inspections.flatMap(({ date, method, finding, inspector, notes }) => [date, method, finding, inspector, notes]),
    ...attachments.flatMap(({ name, caption }) => [name, caption]),
  ];
}

/** Gives the repair's key. */
function index(archive: Archive, aircraft: AircraftFacts, repair: RepairFacts): number {
  const { key, words } = archive.get(
    'SELECT key, words FROM repairs LEFT JOIN drafts ON repair_id = id WHERE id = ?',
    repair.id,
  ) as { key: number; words: string | null };
  const text = [...aircraftWords(aircraft), ...repairWords(repair), words].filter(Boolean).join('\n');
  archive.run('INSERT OR REPLACE INTO words (rowid, text) VALUES (?, ?)', key, text);
  const { location: at = {}, installation } = repair.record;
  const [stations, stringers] = [rangeOf(at.station, at.toStation), rangeOf(at.stringer, at.toStringer)];
  const facets = [categoryOf(repair.requirements), at.ata && plainMark(at.ata), at.side];
  const ranges = [stations?.[0], stations?.[1], stringers?.[0], stringers?.[1]];
  archive.run(
    'INSERT OR REPLACE INTO facets VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)',
    key,
    ...facets,
    ...ranges,
    installation?.date,
  );
  return key;
}

/** Enough after a change to a draft, which no due date rests on. */
export function indexRepair(archive: Archive, repair: RepairRow): void {
  const { aircraftId, id } = repair;
  index(
    archive,
    aircraftFacts(archive, aircraftId),
    repairFacts(archive, repair, liveEntries(archive, aircraftId, id)),
  );
}

export function deriveAircraft(archive: Archive, id: string): void {
  const row = findRow(archive, 'aircraft', id);
  // A bad row of a list takes back the aircraft that it added.
  if (!row) return;
  const isBinned = row.binnedAt !== null;
  archive.run('DELETE FROM due WHERE aircraft_id = ?', id);
  const binned = 'SELECT key FROM repairs WHERE aircraft_id = ? AND (binned_at IS NOT NULL OR ?)';
  for (const { key } of archive.all<{ key: number }>(binned, id, Number(isBinned))) {
    archive.run('DELETE FROM words WHERE rowid = ?', key);
    archive.run('DELETE FROM facets WHERE key = ?', key);
  }
  if (isBinned) return;
  const history = aircraftHistory(archive, id);
  for (const repair of history.repairs) {
    const key = index(archive, history, repair);
    for (const item of repair.due)
      archive.run(
        'INSERT INTO due VALUES (?, ?, ?, ?, ?, ?)',
        id,
        key,
        lastGoodDay(item),
        lastSureDay(item),
        JSON.stringify(item),
        Number(item.doubt !== undefined),
      );
  }
}
