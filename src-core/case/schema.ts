/** The whole case file: the shared part, the registered repair kinds and the registered studies. */
import { z } from 'zod';
import { convertAll } from '../fields/convert.ts';
import { fieldTree, type GroupField } from '../fields/field-tree.ts';
import { group, text, unitsField, variants } from '../fields/fields.ts';
import { valueAt, withValue } from '../fields/paths.ts';
import { refuse, refuseAll } from '../fields/problems.ts';
import type { UnitSystem } from '../fields/units.ts';
import { inapplicableValues, validate } from '../fields/validate.ts';
import { longPointsOf, POINTS_PATH } from '../loading/sequence.ts';
import { analysisShape, type RepairCase } from '../repairs/kind/input.ts';
import { type Certification, certificationSchema, conflictsWithBasis } from './certification.ts';
import { type Origin, originsSchema } from './origin-schema.ts';
import { REPAIR_KINDS, STUDIES } from './registry.ts';
import { type ReportDetails, reportDetailsSchema } from './report-details.ts';

export const CASE_FORMAT = 1;

export type Case = RepairCase & {
  format: typeof CASE_FORMAT;
  certification?: Certification;
  report?: ReportDetails;
  origins?: Origin[];
};

const repairSchemas = REPAIR_KINDS.map(({ schema }) => schema) as [z.ZodObject, ...z.ZodObject[]];

const caseSchema = group('Ligament case', {
  $schema: z.string().optional(),
  format: z.literal(CASE_FORMAT),
  title: text('Title', 'Names the repair in the archive and on the report.').optional(),
  units: unitsField,
  repair: variants('kind', repairSchemas, 'Repair', 'The kind of repair.'),
  ...analysisShape,
  certification: certificationSchema.optional(),
  report: reportDetailsSchema.optional(),
  studies: group('Studies', Object.fromEntries(STUDIES.map(({ id, schema }) => [id, schema.optional()]))).optional(),
  origins: originsSchema.optional(),
});

export const CASE_FIELDS = fieldTree(caseSchema) as GroupField;

export function parseCase(value: unknown): Case {
  const format = valueAt(value, 'format');
  if (typeof format === 'number' && format > CASE_FORMAT) {
    refuse(
      'format',
      `is ${format}, so a newer version of Ligament wrote this case; this one reads format ${CASE_FORMAT}`,
    );
  }
  // The schema takes ten times as long over each point, so two stand for a long list that has passed.
  const points = longPointsOf(value);
  const parsed = points
    ? withValue(validate(caseSchema, withValue(value, POINTS_PATH, points.slice(0, 2))), POINTS_PATH, points)
    : validate(caseSchema, value);
  refuseAll(inapplicableValues(CASE_FIELDS, parsed));
  refuseAll(conflictsWithBasis(parsed as Case));
  return parsed as Case;
}

export function caseInUnits<Draft extends Record<string, unknown>>(draft: Draft, units: UnitSystem): Draft {
  return { ...convertAll(CASE_FIELDS, draft, draft.units === 'si' ? 'si' : 'us', units), units };
}

export function caseJsonSchema(): unknown {
  const formOnly = [
    'seed',
    'assistant',
    'assistantOnly',
    'advanced',
    'optionLabels',
    'multiline',
    'when',
    'belongsTo',
    'checkAfter',
    'readout',
    'notation',
    'unit',
    'quantity',
    'perRootLength',
    'countedOnly',
  ];
  return z.toJSONSchema(caseSchema, {
    unrepresentable: 'any',
    override: ({ jsonSchema }) => {
      if (typeof jsonSchema.quantity === 'string' && jsonSchema.quantity !== 'none')
        jsonSchema['x-quantity'] = jsonSchema.quantity;
      for (const key of formOnly) Reflect.deleteProperty(jsonSchema, key);
    },
  });
}
