/** A schema as a plain tree, which conversion, the forms and the report's input table all walk. */
import { z } from 'zod';
import type { FieldMeta, FieldOptions } from './fields.ts';
import { isRecord } from './paths.ts';
import type { Quantity } from './units.ts';

interface FieldBase extends FieldOptions {
  label: string;
  help: string;
  optional: boolean;
}
export interface Option {
  value: string | number | boolean;
  label: string;
}
export type NumberField = FieldBase & { type: 'number'; quantity: Quantity; isWhole?: boolean };
export type TextField = FieldBase & { type: 'text'; multiline: boolean };
export type ChoiceField = FieldBase & { type: 'choice'; options: Option[] };
export type GroupField = FieldBase & { type: 'group'; fields: Record<string, Field> };
export type ListField = FieldBase & { type: 'list'; item: Field };
export type VariantField = FieldBase & { type: 'variant'; key: string; variants: Record<string, GroupField> };
/** A literal, or data with no control of its own. */
export type FixedField = FieldBase & { type: 'fixed'; value?: unknown };
export type Field = NumberField | TextField | ChoiceField | GroupField | ListField | VariantField | FixedField;

const YES_NO: Option[] = [
  { value: true, label: 'Yes' },
  { value: false, label: 'No' },
];

export function fieldTree(schema: z.core.$ZodType, outer: FieldMeta = {}, optional = false): Field {
  const meta: FieldMeta = { ...z.globalRegistry.get(schema), ...outer };
  if (schema instanceof z.ZodOptional) return fieldTree(schema.unwrap(), meta, true);

  const { title = '', description = '', quantity = 'none', optionLabels, multiline = false, ...options } = meta;
  const base: FieldBase = { ...options, label: title, help: description, optional };
  if (schema instanceof z.ZodNumber) return { ...base, type: 'number', quantity, isWhole: schema.format === 'safeint' };
  if (schema instanceof z.ZodString) return { ...base, type: 'text', multiline };
  if (schema instanceof z.ZodBoolean) return { ...base, type: 'choice', options: YES_NO };
  if (schema instanceof z.ZodLiteral) return { ...base, type: 'fixed', value: schema.value };
  if (schema instanceof z.ZodArray) return { ...base, type: 'list', item: fieldTree(schema.element) };
  if (schema instanceof z.ZodEnum) {
    const options = schema.options.map((value) => ({ value, label: optionLabels?.[value] ?? String(value) }));
    return { ...base, type: 'choice', options };
  }
  if (schema instanceof z.ZodObject) {
    // A case uses few of the groups that there are.
    let fields: GroupField['fields'] | undefined;
    return {
      ...base,
      type: 'group',
      get fields() {
        return (fields ??= Object.fromEntries(
          Object.entries<z.core.$ZodType>(schema.shape).map(([key, member]) => [key, fieldTree(member)]),
        ));
      },
    };
  }
  if (schema instanceof z.ZodDiscriminatedUnion) {
    const key = schema.def.discriminator;
    const groups = schema.options as z.ZodObject<Record<string, z.ZodLiteral>>[];
    const variants = Object.fromEntries(
      groups.map((each) => [String(each.shape[key]?.value), fieldTree(each) as GroupField]),
    );
    return { ...base, type: 'variant', key, variants };
  }
  return { ...base, type: 'fixed' };
}

/** The group that describes `value`: the field itself, or its chosen variant. */
export function groupFor(field: Field, value: unknown): GroupField | undefined {
  if (field.type === 'group') return field;
  if (field.type !== 'variant' || !isRecord(value)) return undefined;
  const chosen = String(value[field.key]);
  return Object.hasOwn(field.variants, chosen) ? field.variants[chosen] : undefined;
}

export function applies(field: Field, siblings: Record<string, unknown>): boolean {
  return Object.entries(field.when ?? {}).every(([key, values]) =>
    values.some((value) => value === (siblings[key] ?? null)),
  );
}

/** The fields from the root down to `path`, ending early where the path leaves the schema. */
export function fieldsAlong(root: Field, value: unknown, path: string): Field[] {
  const trail: Field[] = [];
  let field = root;
  for (const key of path.split('.')) {
    const next = field.type === 'list' ? field.item : groupFor(field, value)?.fields[key];
    if (!next) break;
    trail.push(next);
    field = next;
    value = (value as Record<string, unknown> | undefined)?.[key];
  }
  return trail;
}

/** A path in words, such as "Doubler 1 › Thickness". */
export function labelAt(root: Field, value: unknown, path: string): string {
  const keys = path.split('.');
  const labels = fieldsAlong(root, value, path).map(({ label }, depth) => {
    const index = Number(keys[depth]);
    return Number.isInteger(index) ? `${label} ${index + 1}`.trim() : label;
  });
  return labels.slice(-2).filter(Boolean).join(' › ') || path;
}
