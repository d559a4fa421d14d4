/** What a kind of repair gives the pipeline. */
import type { z } from 'zod';
import { fieldTree } from '../../fields/field-tree.ts';
import type { CrackHistory, Simplified } from '../../growth/crack-history.ts';
import type { InspectionBasis } from '../../inspection/inspection-basis.ts';
import type { InspectionPlan } from '../../inspection/inspection-plan.ts';
import type { Workshop } from '../../inspection/task-card.ts';
import type { Drawing } from '../../presentation/drawing.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { CaseOf, RepairCase } from './input.ts';

/** The first of `cracks` gives the result's `life` and `criticalCrack`. */
export interface RepairOutcome extends InspectionBasis {
  /** Becomes `result.repair`, so it is in the case's units. */
  findings: Record<string, unknown>;
  /** The unrepaired structure. */
  baseline?: CrackHistory;
  simplified?: Simplified;
  /** `cracks` are ways in which one crack may grow, and not cracks at several places. */
  areAlternatives?: boolean;
  /** Of each specimen behind the growth curve: its life in test over the life predicted for it. */
  testedOverPredicted?: number[];
  drawings: Drawing[];
  /** Where to inspect, and what the shop makes. A study's trials never ask for it. */
  workshop: (plan: InspectionPlan) => Workshop;
}

interface KindDefinition<Schema extends z.ZodObject> {
  /** A `group` whose `kind` is a literal and whose title names the kind. */
  schema: Schema;
  summary: string;
  /** The file in `assets/examples`, without its ending, that a new repair of this kind starts from. */
  starter: string;
  /** Set where the kind runs on test data: the form then leaves out the material and offers only usage loading. */
  fromTestData?: boolean;
  /** `input` has passed the schema and is in internal units. Impossible geometry is refused here. */
  assess: (input: CaseOf<z.output<Schema>>, sheet: Worksheet) => RepairOutcome;
}

export interface RepairKind extends Omit<KindDefinition<z.ZodObject>, 'assess'> {
  id: string;
  label: string;
  assess: (input: RepairCase, sheet: Worksheet) => RepairOutcome;
}

export function defineKind<Schema extends z.ZodObject<{ kind: z.ZodLiteral<string> }>>(
  definition: KindDefinition<Schema>,
): RepairKind {
  return {
    ...definition,
    id: definition.schema.shape.kind.value,
    label: fieldTree(definition.schema).label,
    assess: (input, sheet) => definition.assess(input as CaseOf<z.output<Schema>>, sheet),
  };
}
