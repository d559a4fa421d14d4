/** Up to four designs and the unrepaired skin side by side, under the case's material, loading and inspection. */
import { group, list, text, variants } from '../../../fields/fields.ts';
import { refuse } from '../../../fields/problems.ts';
import type { Quantity } from '../../../fields/units.ts';
import type { CrackHistory } from '../../../growth/crack-history.ts';
import type { InspectionBasis } from '../../../inspection/inspection-basis.ts';
import type { InspectionPlan } from '../../../inspection/inspection-plan.ts';
import type { Point } from '../../../numerics/point.ts';
import { formatValue, headingOf, showMargin } from '../../../presentation/format.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { defineStudy } from '../../kind/study.ts';
import { unrepairedCracks } from '../cracks/sites.ts';
import type { Evaluation, RivetedCase } from '../evaluation/evaluate.ts';
import { planFor } from '../evaluation/lives.ts';
import { inspectabilityOf } from '../evaluation/inspectability.ts';
import { capitalised } from '../joint/joint.ts';
import { placeOf } from '../joint/load-transfer.ts';
import { doublerSchema, lapSpliceSchema } from '../schema/repair.ts';
import {
  attempt,
  describeCovers,
  describeFasteners,
  describeInspection,
  type DesignFigures,
  evaluationOf,
  figuresOf,
  findingsOf,
  RIVETED_KINDS,
  studyService,
} from './figures.ts';

export const MOST_DESIGNS = 4;
const PATH = 'studies.jointComparison.designs';

const schema = group('Compare designs', {
  designs: list(
    group('Design', {
      name: text('Name', 'Heads its column.'),
      repair: variants('kind', [doublerSchema, lapSpliceSchema], 'Repair', 'The design, as under `repair` in a case.'),
    }),
    [0, MOST_DESIGNS],
    'Designs',
    'Designs kept for the comparison.',
    { assistant: 'KeepDesign', assistantOnly: true },
  ),
});

/** One column of the table. What does not apply to the unrepaired skin is absent. */
interface Column extends Partial<DesignFigures> {
  name: string;
  plan: InspectionPlan;
  lead: CrackHistory;
  multiSite: CrackHistory;
  visualLife: number;
  governs?: string;
}

export const jointComparison = defineStudy({
  id: 'jointComparison',
  summary: 'Keep up to four designs, and see them beside the unrepaired skin.',
  kinds: RIVETED_KINDS,
  schema,
  run(given, { designs }, { sheet }) {
    const input = given as RivetedCase;
    const service = studyService(input, sheet);
    const current = evaluationOf(input, service, sheet);
    const kept = designs.map(({ name, repair }, index) => {
      sheet.progress(index / designs.length);
      const tried = attempt(() => evaluationOf({ ...input, repair }, service, sheet));
      if ('outcome' in tried) return { name, evaluation: tried.outcome };
      const { path, message } = tried.problem;
      return path.startsWith('repair')
        ? refuse(`${PATH}.${index}.${path}`, message)
        : refuse(`${PATH}.${index}`, `${path} ${message}`);
    });
    const isKept = designs.some(({ repair }) => isSame(repair, input.repair));
    if (!isKept && kept.length === MOST_DESIGNS)
      sheet.warn('The design as entered is not among the four compared.', {
        advice: 'Remove one to make room for it.',
        path: PATH,
      });
    const shown =
      isKept || kept.length === MOST_DESIGNS ? kept : [{ name: 'As entered', evaluation: current }, ...kept];
    const columns = shown.map(({ name, evaluation }) => designColumn(name, evaluation));
    const unrepaired = unrepairedColumn(current);

    tabulate([unrepaired, ...columns], sheet);
    sheet.plot({
      title: 'Crack growth of each design',
      x: { label: 'Cycles', quantity: 'cycles', min: 0 },
      y: { label: 'Crack size', quantity: 'length', log: true },
      series: [unrepaired, ...columns].map(({ name, lead: { curve } }, index) => ({
        label: name,
        style: index === 0 ? 'dashed' : 'line',
        points: curve.sizes.map((size, at): Point => [curve.cycles[at] as number, size]),
      })),
    });
    for (const { name, cautions } of columns) for (const caution of cautions) sheet.warn(`${name}: ${caution}`);
    if (columns.some(({ joint }) => joint.skin.thickness !== current.joint.skin.thickness))
      sheet.warn('The designs do not compare like with like: they are not all on skin of the thickness now entered.', {
        advice: 'Remove those, and keep them again on this skin.',
        path: PATH,
      });

    const { fatigueLife = null, plan, growthLife } = unrepaired;
    return {
      findings: {
        unrepaired: { fatigueLife, growthLife, threshold: plan.threshold, repeat: plan.repeat },
        designs: columns.map((column) => ({ name: column.name, ...findingsOf(column, sheet) })),
      },
      proposals: designs
        .filter(({ repair }) => !isSame(repair, input.repair))
        .map(({ name, repair }) => ({
          label: name,
          detail: 'Put this design back in the form.',
          case: { ...input, repair },
        })),
    };
  },
});

/** Both have passed the schema, which orders their keys. */
function isSame(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

function designColumn(name: string, evaluation: Evaluation): Column & DesignFigures {
  const { basis, multiSite, fatigue, sites } = evaluation;
  return {
    ...figuresOf(evaluation),
    name,
    lead: basis.cracks[0],
    multiSite: multiSite.multiSite,
    visualLife: inspectabilityOf(evaluation, sites[0].lead).outside.plain,
    governs: capitalised(placeOf(fatigue.governing.hole)),
  };
}

function unrepairedColumn(evaluation: Evaluation): Column {
  const { sites, setting, fatigue, basis } = evaluation;
  const { lead, multiSite } = unrepairedCracks(sites[0], setting);
  const cracks: InspectionBasis = {
    cracks: [lead],
    thresholdOnly: [multiSite],
    multiSite: {
      cracks: [multiSite],
      rows: [],
      averageLife: fatigue.unrepairedLife,
      method: basis.multiSite?.method,
    },
  };
  return {
    name: 'Unrepaired',
    lead,
    multiSite,
    fatigueLife: fatigue.unrepairedLife,
    growthLife: lead.cycles,
    effectiveStress: setting.service.spectrum.peak,
    visualLife: inspectabilityOf(evaluation, lead).unrepaired.plain,
    plan: planFor({ ...cracks, fatigueLife: fatigue.unrepairedLife }, setting),
  };
}

function tabulate(columns: Column[], sheet: Worksheet): void {
  const { plan } = columns[0] as Column;
  const words = (label: string, cell: (column: Column) => string | undefined): (string | null)[] => [
    label,
    ...columns.map((column) => cell(column) ?? null),
  ];
  const figure = (
    label: string,
    quantity: Quantity,
    cell: (column: Column) => number | null | undefined,
  ): (string | null)[] =>
    words(headingOf(label, quantity, sheet.units), (column) => {
      const value = cell(column);
      return value === null ? 'None' : value === undefined ? undefined : formatValue(value, quantity, sheet.units);
    });
  sheet.table({
    title: 'Designs side by side',
    columns: [[''], ...columns.map(({ name }): [string] => [name])],
    rows: [
      words('Sheets', ({ joint }) => joint && describeCovers(joint, sheet)),
      words('Fasteners', ({ joint }) => joint && `${describeFasteners(joint, sheet)}, ${joint.fastener.material}`),
      figure('Weight', 'weight', ({ weight }) => weight),
      words('Least static margin', ({ leastMargin }) =>
        leastMargin === undefined ? undefined : showMargin(leastMargin),
      ),
      words('Flagged details', ({ flags }) => flags && (flags.join('; ') || 'None')),
      figure('First fastener load', 'force', ({ firstLoad }) => firstLoad),
      figure('Effective stress', 'stress', ({ effectiveStress }) => effectiveStress),
      figure('Fatigue life', 'cycles', ({ fatigueLife }) => fatigueLife),
      words('Governed by', ({ governs }) => governs),
      figure('Crack growth life', 'cycles', ({ growthLife }) => growthLife),
      figure('Critical crack', 'length', ({ lead }) => lead.critical.size),
      figure('Multi-site life', 'cycles', ({ multiSite }) => multiSite.cycles),
      figure('Multi-site critical crack', 'length', ({ multiSite }) => multiSite.critical.size),
      figure('Visual life from outside', 'cycles', ({ visualLife }) => visualLife),
      figure('Threshold', plan.unit, (column) => column.plan.threshold),
      figure('Repeat interval', plan.unit, (column) => column.plan.repeat),
      figure('Replace by', plan.unit, (column) => column.plan.replaceBy),
      words('Inspection', (column) => describeInspection(column.plan)),
    ],
    note: "The unrepaired skin has the row-1 holes of the design as entered, with no load on them. The visual life is that of Swift's plain crack.",
  });
}
