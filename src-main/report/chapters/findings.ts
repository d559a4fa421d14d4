/** The calculations, the studies, the warnings and the references. */
import { CASE_FIELDS } from '../../../src-core/case/schema.ts';
import { groupFor } from '../../../src-core/fields/field-tree.ts';
import type { StudyResult } from '../../../src-core/repairs/kind/study.ts';
import { VERSION } from '../../installation/locations.ts';
import { type Dossier, linesOf } from '../contents/dossier.ts';
import { type Acknowledgement, EMBEDDED, ITEM_KINDS } from '../contents/record.ts';
import { INK, type PageWriter } from '../pages/page-writer.ts';
import { writeTable } from '../pages/write-table.ts';
import { BASIS_SECTIONS, writeDefaults } from './basis.ts';
import { type Chapter, numberedList, partOf, textColumns, TITLES, writeInputs } from './chapter.ts';

const ACKNOWLEDGED: Record<Acknowledgement, { cell: string; statement: string }> = {
  each: { cell: 'Yes', statement: 'was shown each item below and acknowledged it before signing.' },
  grouped: {
    cell: 'In a group',
    statement:
      'was shown every item below before signing, and acknowledged each critical finding by itself and the other items in groups, one for each kind.',
  },
  together: {
    cell: 'Together',
    statement: 'signed from the command line, and acknowledged the items below together, not one by one.',
  },
  none: { cell: 'No', statement: 'signed from the command line without acknowledging the items below.' },
};

export function analysisChapter({ result }: Dossier): Chapter {
  return {
    title: 'Analysis',
    introduces: true,
    write: (page) =>
      page.paragraph(
        'Each step gives its equation, then the same with its values, then its source. Values are rounded only for printing, to four digits and inside an equation to five, so a check by calculator may differ in the last digit. The last appendix lists the symbols.',
      ),
    parts: result.sections.filter(({ title }) => !Object.values(BASIS_SECTIONS).includes(title)).map(partOf),
  };
}

export function warningsChapter({ items, signer, acknowledged }: Dossier): Chapter {
  const write = (page: PageWriter): void => {
    if (items.length === 0)
      return page.paragraph('The analysis gives no warning and uses no default without a source.');
    const { cell, statement } = ACKNOWLEDGED[acknowledged];
    page.paragraph(
      signer === undefined
        ? 'This is a draft: nobody has acknowledged the items below.'
        : `The preparer, ${signer}, ${statement}${items.some(({ acceptedIn }) => acceptedIn) ? ' Those that stand unchanged from an earlier revision were not asked about again.' : ''} An approver's acknowledgment stands in the approver's signature block.`,
    );
    writeTable(page, {
      title: 'Warnings, and defaults without a source',
      columns: textColumns(['No.', 'Kind', 'Item', 'Acknowledged']),
      rows: items.map(({ kind, text, reason, acceptedIn }, index) => [
        String(index + 1),
        ITEM_KINDS[kind],
        kind === 'critical' && signer !== undefined
          ? `${text}\n${reason ? `The preparer's reason for signing: ${reason}` : 'No reason was given for signing despite it.'}`
          : text,
        acceptedIn
          ? `In revision ${acceptedIn}`
          : acknowledged === 'grouped' && kind === 'critical'
            ? 'By itself'
            : cell,
      ]),
      marked: items.flatMap(({ kind }, index) => (kind === 'critical' ? [index] : [])),
    });
  };
  return { title: TITLES.warnings, write, introduces: true };
}

export function referencesChapter({ result, details }: Dossier): Chapter {
  const cited = new Map(
    [result, ...result.studies].flatMap(({ references }) => references).map(({ short, full }) => [short, full]),
  );
  const sorted = [...cited].sort(([a], [b]) => a.localeCompare(b, 'en')).map(([, full]) => full);
  return { title: 'References', write: (page) => numberedList(page, [...sorted, ...linesOf(details.references)]) };
}

export function checkingChapter(): Chapter {
  const write = (page: PageWriter): void => {
    page.paragraph(`Ligament ${VERSION} wrote this report. Ligament is not approved by the FAA and approves nothing.`);
    page.paragraph(
      `The PDF carries its inputs (${EMBEDDED.case}), its results (${EMBEDDED.figures}) and the points of every plot (CSV) as attachments, and the signatures on the cover protect them with the pages. ` +
        'To check the signatures and repeat the analysis, choose Office, then Verify, in Ligament, or run “ligament verify” on the file. A PDF reader can check the signatures alone.',
    );
  };
  return { title: 'Checking this report', write };
}

export function studyChapter(dossier: Dossier, { id, title, sections, warnings, defaults }: StudyResult): Chapter {
  const field = CASE_FIELDS.fields.studies && groupFor(CASE_FIELDS.fields.studies, {})?.fields[id];
  const [opening, ...rest] = sections[0]?.title === title ? sections : [undefined, ...sections];
  const write = (page: PageWriter): void => {
    page.paragraph('This study varies the case. It does not change the inspection requirement.');
    for (const { level, message } of warnings) page.notice(message, level === 'critical' ? INK.alarm : INK.caution);
    if (opening) partOf(opening).write(page);
    if (field) writeInputs(page, dossier, 'Settings of the study', `studies.${id}`, field);
    writeDefaults(page, defaults);
  };
  return { title: `Study: ${title}`, write, parts: rest.flatMap((section) => (section ? [partOf(section)] : [])) };
}
