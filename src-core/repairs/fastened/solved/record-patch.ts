/** Writes down every fastener of a patch, and gives the same as findings. */
import { showMargin } from '../../../presentation/format.ts';
import { leastBy } from '../../../numerics/least.ts';
import { term } from '../../../presentation/equation.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { loneHoleK } from '../cracks/cracked-row.ts';
import type { Fatigue } from '../fatigue/fatigue.ts';
import { capitalised, type Layer } from '../joint/joint.ts';
import type { Hole } from '../joint/load-transfer.ts';
import type { LaidHole } from '../patch/layout/layout.ts';
import type { StaticStrength } from '../strength/margins.ts';
import { leastAt } from '../strength/record-strength.ts';
import { springsOf } from './model.ts';
import type { PatchHole, SolvedPatch } from './patch-holes.ts';
import { allHoles, type FastenerGroup } from './patch.ts';

/** One position through all its sheets. Loads and stresses are per unit stress of the loading. */
export interface HoleFigures {
  laid: LaidHole;
  /** In the skin, where that lies there. */
  skin?: PatchHole;
  /** The view of the skin with the highest effective stress. */
  rated?: Hole;
  shear: number;
  /** The least of its sheets'. */
  life?: number;
  margin?: number;
}

/** The first holes of `fatigue` and `strength` are the patch's, in its order. */
export function holeFigures({ patch, holes }: SolvedPatch, fatigue: Fatigue, strength?: StaticStrength): HoleFigures[] {
  const bores = Map.groupBy([...holes.entries()], ([, { laid }]) => laid);
  return allHoles(patch.layout).map((laid) => {
    const own = bores.get(laid) ?? [];
    const [inSkin, skin] = own.find(([, { bore }]) => bore.sheet === 0) ?? [];
    const lives = own.flatMap(([index]) => fatigue.holes[index]?.life ?? []);
    const margins = own.flatMap(([index]) => strength?.holes[index] ?? []).map(leastAt);
    return {
      laid,
      skin,
      rated: inSkin === undefined ? undefined : fatigue.holes[inSkin]?.hole,
      shear: own[0]?.[1].views[0].solved?.shear ?? 0,
      life: lives.length > 0 ? Math.min(...lives) : undefined,
      margin: strength && Math.min(...margins),
    };
  });
}

export function recordFlexibilities({ patch, solution }: SolvedPatch, sheet: Worksheet): void {
  const groupAt = (pin: number): number => (patch.layout.fasteners[pin] as LaidHole).group;
  const springs = springsOf(patch, solution.stacking ?? 'layer to layer');
  for (const [spring] of Map.groupBy(springs, ({ pin, between }) => [groupAt(pin), between].join()).values()) {
    if (!spring) continue;
    const { formula, source } = (patch.groups[groupAt(spring.pin)] as FastenerGroup).flexibility;
    const [first, second] = spring.between.map((index) => patch.layers[index]) as [Layer, Layer];
    sheet.step({
      title: `Fastener flexibility, ${patch.groups.length > 1 ? `group ${groupAt(spring.pin) + 1}, ` : ''}${first.name} to ${second.name}`,
      result: term('f', spring.flexibility, 'flexibility'),
      formula: formula(first, second),
      source,
    });
  }
}

export function recordHoles(figures: HoleFigures[], peak: number, sheet: Worksheet): void {
  const hasMargins = figures.some(({ margin }) => margin !== undefined);
  const loadOf = ({ skin }: HoleFigures): number => Math.hypot(...(skin?.bore.force ?? [0]));
  sheet.table({
    title: 'Every hole at the peak stress',
    columns: [
      ['Hole'],
      ['x', 'length'],
      ['y', 'length'],
      ['Load', 'force'],
      ['Bearing', 'stress'],
      ['Bypass', 'stress'],
      ['Fatigue life', 'cycles'],
      ...(hasMargins ? [['Margin', 'none'] as [string, 'none']] : []),
    ],
    rows: figures.map(({ laid, skin, rated, life, margin }) => [
      capitalised(laid.name),
      ...laid.at,
      ...[skin && Math.hypot(...skin.bore.force), rated?.bearing, rated?.bypass].map((unit) =>
        unit === undefined ? null : unit * peak,
      ),
      life ?? null,
      ...(margin === undefined ? [] : [showMargin(margin)]),
    ]),
    marked: [figures.indexOf(leastBy(figures, (each) => -loadOf(each)))],
    note: `Loads and stresses are the skin's, in the severer direction. The life${hasMargins ? ' and the margin are' : ' is'} the least of any sheet at that hole.`,
  });
}

/** `initial` is the size of the rogue flaw. */
export function holeFindings(figures: HoleFigures[], peak: number, initial: number, sheet: Worksheet): unknown[] {
  const finite = (value?: number): number | null => (value !== undefined && Number.isFinite(value) ? value : null);
  const force = (unit: number): number => sheet.out(unit * peak, 'force');
  const stress = (unit?: number): number | null => (unit === undefined ? null : sheet.out(unit * peak, 'stress'));
  return figures.map(({ laid, skin, rated, shear, life, margin }) => {
    const [x, y] = skin?.bore.force ?? [0, 0];
    const across = skin && { ...skin.views[0], diameter: laid.diameter };
    return {
      x: sheet.out(laid.at[0], 'length'),
      y: sheet.out(laid.at[1], 'length'),
      load: force(Math.hypot(x, y)),
      loadX: force(x),
      loadY: force(y),
      shear: force(shear),
      bearingStress: stress(rated?.bearing),
      bypassStress: stress(rated?.bypass),
      beta: across ? loneHoleK(across, initial) / Math.sqrt(Math.PI * initial) : null,
      fatigueLife: finite(life),
      margin: margin === undefined ? undefined : finite(margin),
    };
  });
}
