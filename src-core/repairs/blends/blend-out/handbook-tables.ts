/** The two tables of the USAF DTD Handbook's examples 9.6.1 and 9.6.2, for the case's own part, material and loading. */
import { highest } from '../../../elasticity/solution/surface-stress.ts';
import { flag, group, list, positive } from '../../../fields/fields.ts';
import { refuse } from '../../../fields/problems.ts';
import type { CrackModel } from '../../../fracture/crack-model.ts';
import { growCrack } from '../../../growth/crack-history.ts';
import { serviceOf } from '../../../growth/service-of.ts';
import { cite, DTD_HANDBOOK } from '../../../presentation/references.ts';
import { type TableInput, Worksheet } from '../../../presentation/worksheet.ts';
import { defineStudy } from '../../kind/study.ts';
import { flawsOf, ratioOf } from '../common/blend-cracks.ts';
import { isDish } from '../dish/dish.ts';
import { presentBlend } from './families.ts';
import { misfitOf, scallop } from './groove.ts';
import { handbookBlueprint, handbookCrack, handbookNotch, printedLife } from './handbook.ts';
import type { BlendOutRepair } from './schema.ts';
import { solvedBlueprint, solvedCracks, solveGroove } from './solve-groove.ts';

interface Row {
  initial: number;
  depth: number;
  length: number;
}

interface Outcome extends Row {
  kt: number;
  lifeRatio: number | null;
  asPrinted: number | null;
  solvedKt?: number;
  solvedLifeRatio?: number | null;
}

/** The handbook's own rows, in inches. */
const GRADUAL_DEPTHS = [0.005, 0.01, 0.015, 0.02, 0.025, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1, 0.12, 0.15, 0.2, 0.25];
const LESS_GRADUAL_DEPTHS = [0.01, 0.02, 0.05, 0.08, 0.1, 0.15];
const FLAW_DEPTHS = [0.02, 0.05, 0.1, 0.15];
const FLAWS = [0.005, 0.01, 0.02, 0.05];
const LENGTHS = [2, 1];

function rowsOf(
  initials: number[],
  lengths: number[],
  depthsFor: (length: number, initial: number) => number[],
): Row[] {
  return initials.flatMap((initial) =>
    lengths.flatMap((length) => depthsFor(length, initial).map((depth) => ({ initial, depth, length }))),
  );
}

const sizes = (title: string, most: number): ReturnType<typeof list<ReturnType<typeof positive>>> =>
  list(positive('length', title, title), [1, most], `${title}s`, "Omitted, the handbook's own.");

export const handbookTables = defineStudy({
  id: 'handbookTables',
  kinds: ['blend-out'],
  summary: "The handbook's tables of life ratio against blend shape and initial flaw, for this part.",
  schema: group('Handbook tables', {
    depths: sizes('Depth', 15).optional(),
    lengths: sizes('Length', 4).optional(),
    initials: sizes('Initial size', 5).optional(),
    solve: flag('Solve each shape', 'Adds the elastic solution of each scallop, which takes longer.').optional(),
  }),
  run(input, { depths, lengths, initials, solve }, { sheet }) {
    if (isDish(input.repair as BlendOutRepair)) refuse('repair.shape', "must be a groove for the handbook's tables");
    const aside = new Worksheet(sheet.units);
    const service = serviceOf(input, aside, (input.repair as BlendOutRepair).thickness);
    const { section } = presentBlend(input, sheet);
    const flaws = flawsOf(input.crack, section.field === 'width', aside);
    const blueprintLife = (model: CrackModel): number => growCrack(model, service, flaws.blueprint).cycles;
    const blueprint = blueprintLife(handbookBlueprint(section));
    const solvedBlueprintLife = solve ? blueprintLife(solvedBlueprint(section)) : NaN;

    const isOwn = [depths, lengths, initials].some((each) => each !== undefined);
    const byShape = rowsOf(
      [flaws.repair.initial],
      lengths ?? LENGTHS,
      (length) => depths ?? (lengths || length === 2 ? GRADUAL_DEPTHS : LESS_GRADUAL_DEPTHS),
    );
    const byFlaw = rowsOf(
      initials ?? FLAWS,
      lengths ?? LENGTHS,
      (length, initial) => depths ?? (isOwn || length === 2 || initial === 0.01 ? FLAW_DEPTHS : []),
    );
    const fits = ({ initial, depth, length }: Row): boolean =>
      !misfitOf(scallop(depth, length), section, sheet) &&
      initial < Math.min(section.width - depth, flaws.repair.final ?? Infinity);

    let done = 0;
    const outcomeOf = (row: Row): Outcome => {
      sheet.progress(done++ / (byShape.length + byFlaw.length));
      const repair = { ...flaws.repair, initial: row.initial };
      const lifeOf = (model: CrackModel): number => growCrack(model, service, repair).cycles;
      const notch = handbookNotch(row, section);
      const solution = solve ? solveGroove(scallop(row.depth, row.length), section) : undefined;
      return {
        ...row,
        kt: notch.kt,
        lifeRatio: ratioOf(lifeOf(handbookCrack(notch, section)), blueprint),
        asPrinted: printedLife(notch, { ...flaws, repair }, service).lifeRatio,
        solvedKt: solution && highest(solution.surface).stress,
        solvedLifeRatio:
          solution && ratioOf(Math.min(...solvedCracks(solution, section).map(lifeOf)), solvedBlueprintLife),
      };
    };

    const tabulate = (title: string, example: string, rows: Row[]): Outcome[] => {
      const outcomes = rows.filter(fits).map(outcomeOf);
      const left = rows.length - outcomes.length;
      if (left > 0)
        sheet.warn(
          `${title}: ${left} of ${rows.length} rows are left out, since the blend or its flaw does not fit this part.`,
          { advice: 'Give depths and sizes that do.', path: 'studies.handbookTables' },
        );
      const solvedColumns: TableInput['columns'] = solve
        ? [
            ['Solved Kt', 'none'],
            ['Solved ratio', 'none'],
          ]
        : [];
      sheet.table({
        title,
        columns: [
          ['Initial size', 'length'],
          ['Depth', 'length'],
          ['Length', 'length'],
          ['kt', 'none'],
          ['Life ratio', 'none'],
          ['As printed (unsafe)', 'none'],
          ...solvedColumns,
        ],
        rows: outcomes.map((each) => [
          ...[each.initial, each.depth, each.length, each.kt, each.lifeRatio, each.asPrinted],
          ...(solve ? [each.solvedKt ?? null, each.solvedLifeRatio ?? null] : []),
        ]),
        note: `After ${sheet.cite(cite(DTD_HANDBOOK, `example ${example}`))}, against a blueprint life of ${sheet.show(blueprint, 'cycles')} from ${sheet.show(flaws.blueprint.initial, 'length')}. "As printed" is the handbook's own equation in an infinite part, which overstates the life.`,
      });
      const out = (length: number): number => sheet.out(length, 'length');
      return outcomes.map((each) => ({
        ...each,
        initial: out(each.initial),
        depth: out(each.depth),
        length: out(each.length),
      }));
    };
    return {
      findings: {
        byShape: tabulate('Effect of blend-out shape', '9.6.1', byShape),
        byFlaw: tabulate('Effect of the initial flaw in the repair', '9.6.2', byFlaw),
      },
    };
  },
});
