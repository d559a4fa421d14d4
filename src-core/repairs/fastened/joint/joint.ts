/** A riveted joint with every default resolved, seen as one strip along the load. */
import { listOf } from '../../../numerics/spacing.ts';
import type { Side } from '../../../fracture/crack-model.ts';
import type { CatalogFastener } from '../../../materials/fasteners/fastener.ts';
import type { SheetMaterial } from '../schema/repair.ts';
import type { FlexibilityRule } from './flexibility.ts';

export interface Layer {
  /** Such as "doubler 2". */
  name: string;
  /** Of its group in the case. */
  path: string;
  /** The skin has none. */
  side?: Side;
  thickness: number;
  modulus: number;
  /** Only where it is not of the skin's material. */
  material?: SheetMaterial;
  firstRow: number;
  taper?: { thickness: number; toRow: number };
  fingers?: { tipWidth: number; rootWidth: number };
}

export interface Fastener extends Partial<Pick<CatalogFastener, 'part' | 'type' | 'head'>> {
  diameter: number;
  material: 'aluminum' | 'steel';
  headDiameter: number;
  countersink?: number;
}

export type Direction = 'main' | 'transverse';

export interface Joint {
  kind: 'doubler' | 'lap-splice';
  direction: Direction;
  /** Remote stress in this direction per unit stress of the loading. */
  stressRatio: number;
  skin: Layer;
  /** The doublers or the splice, as the case lists them. */
  covers: Layer[];
  rows: number;
  pitch: number;
  rowSpacing: number;
  edgeDistance: number;
  /** Along the rows. May be Infinity. */
  width: number;
  alternateFirstRow: boolean;
  cutout?: { length: number; width: number };
  fastener: Fastener;
  flexibility: FlexibilityRule;
}

/** Whether the skin ends after the last row, and so gives up all its load. */
export function isCut({ kind, cutout }: Joint): boolean {
  return kind === 'lap-splice' || cutout !== undefined;
}

export function pitchOfRow({ pitch, alternateFirstRow }: Joint, row: number): number {
  return alternateFirstRow && row === 1 ? 2 * pitch : pitch;
}

/** How many fasteners at this pitch the width holds. May be Infinity. */
export function fastenersAcross({ width, edgeDistance }: Joint, pitch: number): number {
  return 1 + Math.max(0, Math.floor((width - 2 * edgeDistance) / pitch + 1e-6));
}

/** From the last row to the doubler's center line. */
export function centerBay({ cutout, edgeDistance, rowSpacing }: Joint): number {
  return cutout ? edgeDistance + cutout.length / 2 : rowSpacing / 2;
}

/** The doubler's size along the load. */
export function lengthOf(joint: Joint): number {
  return 2 * (joint.edgeDistance + (joint.rows - 1) * joint.rowSpacing + centerBay(joint));
}

/** `row` may lie between two rows. */
export function thicknessAt({ thickness, taper, firstRow }: Layer, row: number): number {
  if (!taper || row >= taper.toRow) return thickness;
  return taper.thickness + ((thickness - taper.thickness) * Math.max(0, row - firstRow)) / (taper.toRow - firstRow);
}

/** The share of the strip's width that a layer fills at `row`, which may lie between two rows. */
export function widthShareAt(joint: Joint, { fingers, firstRow }: Layer, row: number): number {
  if (!fingers || row >= firstRow + 1) return 1;
  const width = fingers.tipWidth + (fingers.rootWidth - fingers.tipWidth) * Math.max(0, row - firstRow);
  return width / pitchOfRow(joint, firstRow);
}

/** The covers on one side, from the skin outward: the one that starts first is lowest. */
export function stackOn({ covers }: Joint, side: Side): Layer[] {
  return covers.filter((layer) => layer.side === side).sort((a, b) => a.firstRow - b.firstRow);
}

/** The layers that a fastener of `row` passes through, from the outside inward. */
export function stackAt(joint: Joint, row: number): Layer[] {
  const stack = [...stackOn(joint, 'outside').reverse(), joint.skin, ...stackOn(joint, 'inside')];
  return stack.filter(({ firstRow }) => firstRow <= row);
}

export function rowNumbers({ rows }: Joint): number[] {
  return listOf(rows, (index) => index + 1);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
