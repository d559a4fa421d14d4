/** What Form 8110-3 asks for, as a plain list. It does not imitate the form. */
import { dayOf, designation, type Dossier, factsLine, linesOf, NOT_STATED } from '../contents/dossier.ts';
import type { PageWriter } from '../pages/page-writer.ts';
import type { Chapter } from './chapter.ts';
import { type FactGroup, type Facts, writeFactSheet } from './fact-sheet.ts';
import { requirementOf, writeAlarms } from './requirement.ts';

const ACTIONS = { approve: 'Approve these data', recommend: 'Recommend approval of these data' };

function writeData(page: PageWriter, dossier: Dossier): void {
  const { aircraft, details, result } = dossier;
  const { compliance = {}, regulations = [] } = details;
  const groups: FactGroup[] = [];
  const group = (title: string, facts: Facts): unknown =>
    groups.push([title, facts.map(([label, value]) => [label, value || NOT_STATED])]);
  page.paragraph(
    'This sheet gathers the entries for FAA Form 8110-3. It is not that form, and it approves nothing. Fill in and sign the current edition of the form itself.',
  );
  writeAlarms(page, dossier);
  group('Product', [
    ['Make', aircraft.make],
    ['Model', aircraft.model],
    ['Serial number', aircraft.serialNumber],
    ['Registration', aircraft.tailNumber],
    ['Applicant', compliance.applicant],
    ['Project number', compliance.project],
  ]);
  group('Data', [
    ['Identification', `${designation(dossier)}, of ${dayOf(dossier.date)}`],
    ['Title', result.title],
    ['Location', factsLine(dossier.location)],
    ['Related documents', linesOf(details.references).join('\n')],
    ['Purpose', compliance.purpose],
    [
      'Scope',
      `Damage tolerance of the repair${result.leastMargin ? ', and the static checks that the report names. Any other static case' : '. Static strength'} needs its own substantiation.`,
    ],
    [
      'Requirements',
      regulations.map(({ section, amendment }) => `${section}, amendment ${amendment ?? 'not stated'}`).join('\n'),
    ],
  ]);
  group('Limitations', requirementOf(dossier));
  group('Designated engineering representative', [
    ['Name', compliance.der],
    ['Designation number', compliance.designation],
    ['Classification', compliance.classification],
    ['Intended action', compliance.action && ACTIONS[compliance.action]],
  ]);
  writeFactSheet(page, groups);
}

export function complianceChapter(dossier: Dossier): Chapter {
  return { title: 'Data sheet for Form 8110-3', write: (page) => writeData(page, dossier) };
}
