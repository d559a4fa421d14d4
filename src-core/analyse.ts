/** The core's entry: a case as read from a file in, a result out. Bad input throws `InputError`. */
import { assess } from './case/assess.ts';
import { withPressureFactor } from './case/certification.ts';
import { editedCase } from './case/fill.ts';
import { listOrigins } from './case/origins.ts';
import { repairKind, studiesFor } from './case/registry.ts';
import { type Case, CASE_FIELDS, parseCase } from './case/schema.ts';
import { allFromInternal, allToInternal } from './fields/convert.ts';
import { pruned } from './fields/drafts.ts';
import { fieldsAlong, fieldTree, labelAt } from './fields/field-tree.ts';
import { valueAt, withValue } from './fields/paths.ts';
import { refuse } from './fields/problems.ts';
import { fromInternal, type UnitSystem } from './fields/units.ts';
import { validate } from './fields/validate.ts';
import type { Progress } from './numerics/progress.ts';
import type { ValueOrigin } from './presentation/blocks.ts';
import { displayInput } from './presentation/input-table.ts';
import { ScratchSheet } from './presentation/scratch-sheet.ts';
import { type InputDescriber, Worksheet } from './presentation/worksheet.ts';
import type { RepairCase } from './repairs/kind/input.ts';
import type { RepairKind } from './repairs/kind/repair-kind.ts';
import type { StudyContext, StudyResult } from './repairs/kind/study.ts';
import type { Result } from './results/result.ts';
import { type MainAssumption, mainAssumptions } from './studies/sensitivity/main-assumptions.ts';

export function analyse(value: unknown, progress?: Progress): Result {
  const { input, origins } = internalCase(value);
  return { ...analyseInternal(input, input.units, origins, progress), origins };
}

export function runStudy(value: unknown, id: string, progress?: Progress): StudyResult {
  const { input, origins } = internalCase(value);
  const study =
    studiesFor(input.repair.kind).find((each) => each.id === id) ??
    refuse(`studies.${id}`, 'does not apply to this kind of repair');
  const options = (input.studies?.[id] ?? validate(study.schema, {})) as Record<string, unknown>;
  const sheet = worksheetFor(input, input.units, origins, progress);
  const title = fieldTree(study.schema).label;
  sheet.section(title);
  const { findings = {}, proposals = [] } = study.run(input, options, contextFor(input, origins, sheet));
  return {
    id,
    title,
    findings,
    proposals: proposals.map((proposal) => ({
      ...proposal,
      case: allFromInternal(CASE_FIELDS, proposal.case, input.units),
    })),
    sections: sheet.sections.filter(({ blocks }) => blocks.length > 0),
    warnings: sheet.warnings,
    defaults: sheet.defaults,
    references: sheet.references,
  };
}

export type FullResult = Result & { studies: StudyResult[] };

/** The result together with every study that the case holds options for. */
export function analyseWithStudies(value: unknown, progress?: Progress): FullResult {
  const result = analyse(value, progress);
  return { ...result, studies: Object.keys((value as Case).studies ?? {}).map((id) => runStudy(value, id, progress)) };
}

export type ReportResult = FullResult & { assumptions: MainAssumption[] };

/** With the assumptions that matter most, which take a trial each. */
export function analyseForReport(value: unknown, progress?: Progress): ReportResult {
  const result = analyseWithStudies(value, progress);
  const { input, origins } = internalCase(value);
  const context = contextFor(input, origins, worksheetFor(input, input.units, origins));
  return { ...result, assumptions: mainAssumptions(input, result, context) };
}

function contextFor(input: Case, origins: ValueOrigin[], sheet: Worksheet): StudyContext {
  const asEntered = (variation: RepairCase): RepairCase => allFromInternal(CASE_FIELDS, variation, input.units);
  const scratchFor = (variation: RepairCase): Worksheet =>
    worksheetFor(variation, input.units, origins, undefined, ScratchSheet);
  return {
    sheet,
    analyse: (variation) => analyseInternal(variation, 'us', origins),
    trial: (variation) => {
      // Only what the analysis reads is checked, so that a value that the certification basis sets can be varied too.
      const { repair, material, loading, crack, inspection } = asEntered(variation);
      parseCase({ format: input.format, units: input.units, repair, material, loading, crack, inspection });
      return assess(kindOf(variation), variation, scratchFor(variation));
    },
    cracksOf: (variation) => {
      const scratch = scratchFor(variation);
      return { ...kindOf(variation).assess(variation, scratch), warnings: scratch.warnings };
    },
    edit: (variation, path, value) => {
      const entered = valueAt(asEntered(withValue(variation, path, value)), path);
      const { draft, notices } = editedCase({ draft: asEntered(variation), notices: [] }, path, entered);
      return { case: allToInternal(CASE_FIELDS, pruned(CASE_FIELDS, draft) as RepairCase, input.units), notices };
    },
    fields: CASE_FIELDS,
  };
}

function internalCase(value: unknown): { input: Case; origins: ValueOrigin[] } {
  const parsed = parseCase(value);
  return { input: allToInternal(CASE_FIELDS, withPressureFactor(parsed), parsed.units), origins: listOrigins(parsed) };
}

function analyseInternal(input: RepairCase, units: UnitSystem, origins: ValueOrigin[], progress?: Progress): Result {
  return assess(kindOf(input), input, worksheetFor(input, units, origins, progress));
}

function kindOf({ repair }: RepairCase): RepairKind {
  return repairKind(repair.kind) ?? refuse('repair.kind', 'is not a known kind of repair');
}

function worksheetFor(
  input: RepairCase,
  units: UnitSystem,
  origins: ValueOrigin[],
  progress?: Progress,
  Sheet = Worksheet,
): Worksheet {
  const describe: InputDescriber = (path, internal) => {
    const field = fieldsAlong(CASE_FIELDS, input, path).at(-1);
    const value =
      field?.type === 'number' && typeof internal === 'number'
        ? fromInternal(internal, field.quantity, units)
        : internal;
    return { label: labelAt(CASE_FIELDS, input, path), value, display: displayInput(field, value, units, 4) };
  };
  const sheet = new Sheet(units, describe, progress);
  for (const { path, source } of origins) if (source !== null) sheet.sources.set(path, source);
  return sheet;
}
