/** The questions that jobs share, and the parts of a case that follow from their answers. */
import type { z } from 'zod';
import type { Draft } from '../case/origins.ts';
import { choice, type FieldOptions, paragraphs, positive, signed } from '../fields/fields.ts';
import { refuse } from '../fields/problems.ts';
import { inspectionSchema } from '../inspection/inspection-schema.ts';
import { SHEETS } from '../materials/handbook/choice.ts';
import type { AircraftType } from '../office/aircraft-type.ts';
import { DTD_HANDBOOK } from '../presentation/references.ts';
import type { BuiltCase, JobContext } from './job.ts';

type Answers<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;
type OptionalNumber = z.ZodOptional<z.ZodNumber>;

export const skinQuestions = {
  sheet: choice(SHEETS, 'Material', 'Its strengths come from MIL-HDBK-5J, on the A basis and for either grain.'),
  thickness: positive('length', 'Thickness', 'Of the skin or part, before any damage.'),
};

export function materialOf({ sheet }: Answers<typeof skinQuestions>): Draft {
  return { handbook: { sheet, grain: 'either', basis: 'A' } };
}

function cabin(options?: FieldOptions): Record<'radius' | 'differential', OptionalNumber> {
  return {
    radius: positive('length', 'Fuselage radius', 'Radius of the skin at the repair.', options).optional(),
    differential: positive('pressure', 'Cabin differential', 'Of a usual flight.', options).optional(),
  };
}

/** Asked only where the aircraft's type does not give them. */
export const cabinQuestions = cabin();

export function isAnsweredBy(type: AircraftType | undefined, key: string): boolean {
  return (key === 'radius' || key === 'differential') && type?.[key] !== undefined;
}

export function cabinLoading(
  answers: Answers<typeof cabinQuestions>,
  { type }: JobContext,
  direction: 'hoop' | 'longitudinal',
): { kind: 'pressure'; direction: string; radius: number; differential: number } {
  const [radius = 0, differential = 0] = (['radius', 'differential'] as const).map(
    (key) => type?.[key] ?? answers[key] ?? refuse(key, "is required, since the aircraft's type does not give it"),
  );
  return { kind: 'pressure', direction, radius, differential };
}

const typed = { when: { load: ['stress'] } };

/** For a job that may lie anywhere on the aircraft. */
export const loadQuestions = {
  load: choice(
    { hoop: 'Cabin pressure, hoop', longitudinal: 'Cabin pressure, longitudinal', stress: 'An entered stress' },
    'Loaded by',
    'Hoop stress drives a crack along the fuselage; longitudinal stress drives one around it.',
  ),
  ...cabin({ when: { load: ['hoop', 'longitudinal'] } }),
  max: positive('stress', 'Maximum stress', 'Remote gross stress at the peak of a flight.', typed).optional(),
  min: signed('stress', 'Minimum stress', 'Remote gross stress at the trough of a flight.', typed).optional(),
  limitStress: positive('stress', 'Limit stress', 'What the cracked part must still carry.', typed).optional(),
};

export function loadingOf(answers: Answers<typeof loadQuestions>, context: JobContext): Draft {
  if (answers.load !== 'stress') return cabinLoading(answers, context, answers.load);
  const [max = 0, min = 0, limitStress = 0] = (['max', 'min', 'limitStress'] as const).map((key) =>
    needed(answers, key),
  );
  if (min >= max) refuse('min', 'must be less than the maximum stress');
  if (limitStress < max) refuse('limitStress', 'must be at least the maximum stress');
  return { kind: 'constant', max, min, limitStress };
}

/** An answer that the options chosen make necessary. */
export function needed<Given, Key extends keyof Given & string>(answers: Given, key: Key): NonNullable<Given[Key]> {
  return answers[key] ?? refuse(key, 'is required');
}

const { method, side } = inspectionSchema.shape;

/** Every job ends with these. */
export const closingQuestions = {
  method: method.unwrap().meta({ ...method.unwrap().meta(), title: 'Inspect by' }),
  side: side.unwrap().meta({ ...side.unwrap().meta(), title: 'Inspect from' }),
  damage: paragraphs('What was found', 'The damage, and how it was found. The report prints it.').optional(),
};

export function closingOf({ method, side, damage }: Answers<typeof closingQuestions>): Draft {
  return { inspection: { method, side }, report: damage?.trim() ? { damage } : undefined };
}

/** The handbook takes a corner flaw in thicker sheet; a through flaw of that size grows faster. */
export const FLAW_AT_HOLE = {
  crack: { shape: 'through', initial: 0.05 },
  sourced: { 'crack.initial': `${DTD_HANDBOOK.short}, section 1.3.4.1` },
} satisfies Draft & Pick<BuiltCase, 'sourced'>;
