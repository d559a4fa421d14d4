/**
 * Builders for input schemas. A field declared here gets validation, unit conversion, a form control,
 * a line in the report and an entry in the JSON Schema, with nothing more to write.
 */
import { z } from 'zod';
import type { Quantity, UnitSystem } from './units.ts';

// Generated validators need `eval`, which the renderer's content security policy forbids.
z.config({ jitless: true });

/** Sibling key → the values under which a field applies; `null` stands for "omitted". */
export type Condition = Record<string, (string | number | boolean | null)[]>;

export interface FieldOptions {
  when?: Condition;
  /**
   * When the user changes one of these, the form clears this value and says so. Each is a sibling's key or a dotted
   * path from the siblings; `../` steps out of the group.
   */
  belongsTo?: string[];
  /** As `belongsTo`, but the form only asks for a check: for a value that may still hold, or has a bolder default. */
  checkAfter?: string[];
  /** What the form starts from when the user adds this group, item or variant. In US units. */
  seed?: unknown;
  /** A component in `src-renderer/assistants/fields/`, shown above the field's own controls. */
  assistant?: string;
  /** The assistant is the whole editor. */
  assistantOnly?: boolean;
  /** A component from the same folder, shown under a group's controls. */
  readout?: string;
  /** The unit of a number that is never converted, because its group carries its own `units`. */
  unit?: Record<UnitSystem, string>;
  /** How else the value may be typed: as a day, as STA 540 or S-14L, or as a count with its word. */
  notation?: 'day' | 'station' | 'stringer' | 'flights' | 'hours';
  /** Folded away under "More" until it has a value. */
  advanced?: boolean;
  /** The value is a length over √length raised to the sibling with this key, so its unit follows that exponent. */
  perRootLength?: string;
  /** A list that the analysis tabulates itself: the report's table of inputs gives only its length. */
  countedOnly?: boolean;
}

export interface FieldMeta extends FieldOptions {
  title?: string;
  description?: string;
  quantity?: Quantity;
  optionLabels?: Record<string, string>;
  multiline?: boolean;
}

const MAX_LINE = 200;
const MAX_PARAGRAPHS = 20_000;

// Each of zod's methods copies its schema. With a thousand fields to build at every start, a builder makes one copy.
const NUMBER = z.number();
const POSITIVE = NUMBER.positive();
const WHOLE = NUMBER.int();
const LINE = z.string().min(1).max(MAX_LINE);
const PARAGRAPHS = z.string().max(MAX_PARAGRAPHS);

/** As `labelled`, for a schema that nothing else holds. */
function own<Schema extends z.ZodType>(schema: Schema, title: string, description: string, meta?: FieldMeta): Schema {
  z.globalRegistry.add(schema, { title, description, ...meta });
  return schema;
}

export function labelled<Schema extends z.ZodType>(
  schema: Schema,
  title: string,
  description: string,
  meta: FieldMeta = {},
): Schema {
  return schema.meta({ title, description, ...meta });
}

export function signed(quantity: Quantity, title: string, help: string, options?: FieldOptions): z.ZodNumber {
  return labelled(NUMBER, title, help, { quantity, ...options });
}

export function positive(quantity: Quantity, title: string, help: string, options?: FieldOptions): z.ZodNumber {
  return labelled(POSITIVE, title, help, { quantity, ...options });
}

export function bounded(
  quantity: Quantity,
  [min, max]: [number, number?],
  title: string,
  help: string,
  options?: FieldOptions,
): z.ZodNumber {
  const checks = max === undefined ? [z.gte(min)] : [z.gte(min), z.lte(max)];
  return own(NUMBER.check(...checks), title, help, { quantity, ...options });
}

export function whole([min, max]: [number, number], title: string, help: string, options?: FieldOptions): z.ZodNumber {
  return own(WHOLE.check(z.gte(min), z.lte(max)), title, help, options);
}

export function text(title: string, help: string, options?: FieldOptions): z.ZodString {
  return labelled(LINE, title, help, options);
}

export function paragraphs(title: string, help: string, options?: FieldOptions): z.ZodString {
  return labelled(PARAGRAPHS, title, help, { multiline: true, ...options });
}

export function flag(title: string, help: string, options?: FieldOptions): z.ZodBoolean {
  return own(z.boolean(), title, help, options);
}

export function choice<Value extends string>(
  optionLabels: Record<Value, string>,
  title: string,
  help: string,
  options?: FieldOptions,
): z.ZodEnum<{ [Key in Value]: Key }> {
  const values = Object.keys(optionLabels) as [Value, ...Value[]];
  return own(z.enum(values), title, help, { optionLabels, ...options });
}

export function group<Shape extends z.core.$ZodLooseShape>(
  title: string,
  shape: Shape,
  options?: FieldOptions & { description?: string },
): z.ZodObject<z.core.util.Writeable<Shape>, z.core.$strict> {
  return z.strictObject(shape).register(z.globalRegistry, { title, ...options });
}

export function list<Item extends z.ZodType>(
  item: Item,
  [min, max]: [number, number],
  title: string,
  help: string,
  options?: FieldOptions,
): z.ZodArray<Item> {
  return own(z.array(item).check(z.minLength(min), z.maxLength(max)), title, help, options);
}

/** One of several groups, told apart by a literal under `key`. Each group's title names it in the form. */
export function variants<const Groups extends readonly [z.ZodObject, ...z.ZodObject[]], Key extends string>(
  key: Key,
  groups: Groups,
  title: string,
  help: string,
  options?: FieldOptions,
): z.ZodDiscriminatedUnion<Groups, Key> {
  return own(z.discriminatedUnion(key, groups), title, help, options);
}

export const unitsField = choice(
  { us: 'US (in, ksi, lbf)', si: 'SI (mm, MPa, N)' },
  'Units',
  'The unit system of the values beside it.',
);
