/** The steps that belong to a dish alone. */
import { plasticStressRatio } from '../../../fracture/bending.ts';
import { centerCrackBeta } from '../../../fracture/plate.ts';
import type { Point } from '../../../numerics/point.ts';
import { joined, tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { NetSection } from '../common/net-section.ts';
import { type Dish, lostArea } from './dish.ts';
import type { DishStress } from './dish-stress.ts';
import type { FittedDish } from './fit-dish.ts';

const term = withSymbols({
  '\\delta': 'Depth of a local dip in the readings',
  s: 'Reach of a local dip in the readings',
  k_y: 'Factor for transverse stress',
  k_d: 'Factor for a local dip',
  '\\frac{\\bar\\sigma}{S}': 'Weighted mean stress along the crack, over remote stress',
  c: 'Half length of the crack along the face',
  k_m: 'Tension at the root, over remote stress',
  k_b: 'Bending at the root, over remote stress',
  '\\bar d': 'Mean depth of the dish',
});

/** A dip that raises the stress by more than this gets a warning. */
const SHARP = 1.05;

export function recordFit(fitted: FittedDish, { sharpness, coreLength }: DishStress, sheet: Worksheet): void {
  const { depth, length, across, deepest, spacing, dip } = fitted;
  const shown = (value: number): string => sheet.show(value, 'length');
  sheet.table({
    title: 'The smallest dish that encloses the readings',
    columns: [
      ['Deepest reading', 'length'],
      ['Depth', 'length'],
      ['Length', 'length'],
      ['Width', 'length'],
    ],
    rows: [[deepest, depth, length, across]],
    note: 'It also encloses the straight lines between neighboring readings, at their middles.',
  });
  sheet.warn(
    `The life holds only if the initial flaw covers what the grid cannot show: a pit or a deeper spot between its readings, ${shown(spacing)} apart along the load.`,
  );
  if (coreLength !== undefined) {
    sheet.warn(
      `The blend is uneven, which raises its stress: its deepest part is as steep as a dish ${shown(coreLength)} long, and that dish is solved in its place.`,
      { advice: 'Fair it in, and measure again.', path: 'repair.grid' },
    );
    return;
  }
  sheet.step({
    title: 'Factor for a reading that dips more sharply than the dish',
    result: term('k_d', sharpness),
    formula: tex`1 + \frac{8 \cdot ${term('\\delta', dip.size, 'length')}}{\pi \cdot ${term('s', dip.reach, 'length')}}`,
    source: basis('A shallow scallop δ deep, between the readings s before and after it'),
  });
  if (sharpness > SHARP)
    sheet.warn(
      `The blend is uneven, which raises its stress by ${Math.round(100 * (sharpness - 1))}%: a reading lies ${shown(dip.size)} further below its neighbors than a smooth dish would.`,
      { advice: 'Fair it in, or measure it more closely.', path: 'repair.grid' },
    );
}

export function recordDishStress(dish: Dish, stress: DishStress, transverse: number, sheet: Worksheet): void {
  const { solvedKt, biaxialKt, widthFactor, sharpness, kt, profile, linear } = stress;
  if (kt !== solvedKt) {
    const factors = [term('k_y', biaxialKt / solvedKt), term('k_W', widthFactor), term('k_d', sharpness)];
    sheet.step({
      title: 'Stress concentration that is used',
      result: term("K_t'", kt),
      formula: joined([term('K_t', solvedKt), ...factors.filter(({ value }) => value !== 1)], ' \\cdot '),
      source: basis('The solved stress, with each factor that applies'),
      note: [
        biaxialKt !== solvedKt &&
          `ky is solved, for a stress across the load of ${sheet.show(transverse)} times the main one.`,
        widthFactor !== 1 && "kW is the panel's gross section over its net section.",
      ]
        .filter(Boolean)
        .join(' '),
    });
  }
  const [left] = profile.at(-1) as Point;
  const { membrane, bending } = linear;
  sheet.plot({
    title: 'Stress through the thickness at the root',
    x: { label: 'Distance below the root', quantity: 'length', min: 0, max: left },
    y: { label: 'Stress / remote stress', quantity: 'none' },
    series: [
      { label: 'As used', points: profile },
      {
        label: 'Tension and bending',
        style: 'dashed',
        points: [
          [0, membrane + bending],
          [left, membrane - bending],
        ],
      },
    ],
    note: `The section at the root carries ${sheet.show(membrane)} times the remote stress in tension, and ${sheet.show(bending)} times it in bending. A surface crack takes σm and σb of the straight line that bounds the solved stress over its own depth.`,
  });
  const near = (points: Point[]): Point[] => points.filter(([y]) => y <= 1.5 * dish.across);
  sheet.plot({
    title: 'Stress along the crack path, without the crack',
    x: { label: 'Distance across the load, from the center', quantity: 'length', min: 0 },
    y: { label: 'Stress / remote stress', quantity: 'none' },
    series: [
      { label: 'Tension and bending', points: near(stress.outerFiber) },
      { label: 'Tension alone', style: 'dashed', points: near(stress.membrane) },
    ],
  });
}

export function recordThrough(
  size: number,
  where: string,
  stress: number,
  { panelWidth }: Dish,
  sheet: Worksheet,
): void {
  const mean = term('\\frac{\\bar\\sigma}{S}', stress);
  const secant = tex`\sqrt{\sec\frac{\pi \cdot ${term('c', size, 'length')}}{${term('W', panelWidth, 'length')}}}`;
  sheet.step({
    title: `Geometry factor of the through crack ${where}`,
    result: term('\\beta', stress * centerCrackBeta(size, panelWidth)),
    formula: panelWidth < Infinity ? tex`${mean} \cdot ${secant}` : tex`${mean}`,
    source: basis('The weight function of a center crack'),
    note: `At a half length c of ${sheet.show(size, 'length')}. The stress is the mean of tension and bending along the crack, weighted by 1/√(c² − y²), and nowhere less than the remote stress.`,
  });
}

/** A wide skin loses next to none of its section, so the dish is checked locally, with no help from the skin beside it. */
export function netSectionOfDish(dish: Dish, { linear }: DishStress): NetSection {
  const area = lostArea(dish);
  const [m, b] = [term('k_m', linear.membrane), term('k_b', Math.abs(linear.bending))];
  const t = term('t', dish.thickness, 'length');
  return {
    ratio: Math.max(1 / (1 - area / (dish.across * dish.thickness)), plasticStressRatio(linear)),
    ratioBefore: 1,
    formula: tex`\max\left(\frac{${t}}{${t} - ${term('\\bar d', area / dish.across, 'length')}},\ \frac{${b}}{3} + \sqrt{\frac{${b}^2}{9} + ${m}^2}\right)`,
    basis:
      'A strip as wide as the dish, at its mean depth; and the fully plastic root, under its solved tension and bending',
  };
}
