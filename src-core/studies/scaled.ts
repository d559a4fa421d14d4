/** Scales the numbers of a case that belong together, wherever its schema has them. */
import { type Field, groupFor } from '../fields/field-tree.ts';
import { isRecord } from '../fields/paths.ts';
import type { Quantity } from '../fields/units.ts';
import type { RepairCase } from '../repairs/kind/input.ts';

/** `keys` lead from the case to the number, without the places in lists. */
type Chosen = (quantity: Quantity, keys: string[]) => boolean;

function scaled(field: Field, value: unknown, factor: number, isChosen: Chosen, keys: string[] = []): unknown {
  if (field.type === 'number') return isChosen(field.quantity, keys) ? (value as number) * factor : value;
  if (field.type === 'list' && field.item.type !== 'number' && Array.isArray(value))
    return value.map((item) => scaled(field.item, item, factor, isChosen, keys));
  const fields = groupFor(field, value)?.fields;
  if (!fields || !isRecord(value)) return value;
  const members = Object.entries(value).map(([key, member]) => {
    const inner = member === undefined ? undefined : fields[key];
    return [key, inner ? scaled(inner, member, factor, isChosen, [...keys, key]) : member];
  });
  return Object.fromEntries(members);
}

/** Every stress intensity of every material but those of its growth law, which were fitted together. */
export function toughened(fields: Field, input: RepairCase, factor: number): RepairCase {
  const isToughness: Chosen = (quantity, keys) =>
    quantity === 'intensity' && keys.includes('material') && !keys.includes('growth');
  return scaled(fields, input, factor, isToughness) as RepairCase;
}

/** Every stress, pressure, force and weight of the loading, the limit cases too. */
export function loaded(fields: Field, input: RepairCase, factor: number): RepairCase {
  const isLoad: Chosen = (quantity, [root]) =>
    root === 'loading' && ['stress', 'pressure', 'force', 'weight'].includes(quantity);
  return scaled(fields, input, factor, isLoad) as RepairCase;
}
