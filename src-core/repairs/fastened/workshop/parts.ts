/** The sheets and fasteners of a repair, as a parts list and as the work that put them in. */
import type { Shop } from '../../../inspection/task-card.ts';
import type { CrackSetting } from '../cracks/site-inputs.ts';
import { capitalised, type Fastener, type Layer } from '../joint/joint.ts';

export interface Supplied {
  part: NonNullable<Shop['parts']>[number];
  work: string;
}

const HEADS = {
  universal: 'universal head',
  protruding: 'protruding head',
  flush: 'flush head',
  'flush-shear': 'flush shear head',
};

const listed = (words: (string | false | undefined)[]): string => words.filter(Boolean).join(', ');

/** `size` is empty for a sheet without ends. */
export function sheetSupplied(layer: Layer, size: string, { input, sheet }: CrackSetting): Supplied {
  const { name, side, thickness, taper, fingers, firstRow } = layer;
  const show = (length: number): string => sheet.show(length, 'length');
  const stock = listed([
    layer.material?.name ?? input.material?.name ?? "the skin's material",
    `${show(thickness)} thick`,
    size,
    firstRow > 1 && `starting at row ${firstRow}`,
    taper && `tapered to ${show(taper.thickness)} at row ${firstRow} from full thickness at row ${taper.toRow}`,
    fingers &&
      `with fingers ${show(fingers.tipWidth)} wide at row ${firstRow} and ${show(fingers.rootWidth)} at the root`,
  ]);
  return {
    part: { name: `${capitalised(name)}, ${side}`, description: capitalised(stock), count: 1 },
    work: `Fabricated ${/\d/.test(name) ? name : `a ${name}`} from ${stock}, and fitted it on the ${side} of the skin.`,
  };
}

/** Such as "MS20470AD5, universal head, in 0.159 in holes". */
export function fastenerInWords(
  { part, material, head, diameter, countersink }: Fastener,
  { sheet }: CrackSetting,
): string {
  return listed([
    part ?? `${capitalised(material)}, part number not stated`,
    head && HEADS[head],
    `hole Ø ${sheet.show(diameter, 'length')}`,
    countersink !== undefined && `countersunk ${sheet.show(countersink, 'length')} deep on the outside`,
  ]);
}

export function fastenerSupplied(
  fastener: Fastener,
  letter: string,
  count: number | null,
  setting: CrackSetting,
): Supplied {
  const { part, type, material, diameter, countersink } = fastener;
  const show = (length: number): string => setting.sheet.show(length, 'length');
  const noun = `${type === 'solid' ? 'rivet' : 'fastener'}${count === 1 ? '' : 's'}`;
  const what = part ? `${part} ${noun}` : `${material} ${noun}, part number __________,`;
  const sunk = countersink === undefined ? '' : `, countersunk ${show(countersink)} deep`;
  return {
    part: { name: `Fastener ${letter}`, description: fastenerInWords(fastener, setting), count },
    work: `Installed ${count === null ? '' : `${count} each `}${what} in holes of ${show(diameter)} diameter${sunk}.`,
  };
}
