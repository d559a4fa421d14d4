/** Derives the governing life from Swift's lives and the handbook's curves. */
import type { Spectrum } from '../../../loading/spectrum.ts';
import { equivalentStress, MIL_HDBK_5J, stressOn } from '../../../materials/handbook-curves.ts';
import { leastBy } from '../../../numerics/least.ts';
import { type Formula, type Term, tex, withSymbols } from '../../../presentation/equation.ts';
import { basis, cite, SWIFT_1990 } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { type Hole, placeOf } from '../joint/load-transfer.ts';
import { anchorCurveOf, FURTHEST_RATIO, type HandbookLife, isPastSwift } from './handbook-lives.ts';
import { levelsOf } from './miner.ts';
import { recordDamage } from './record-damage.ts';
import { openHoleLife, SWIFT_DATA } from './swift-lives.ts';

const term = withSymbols({
  A: 'Constant of the S-N curve',
  B: 'Slope of the S-N curve',
  C: 'Fatigue limit of the S-N curve',
  D: 'Exponent of the S-N curve for the stress ratio',
  R: 'Stress ratio',
  N_0: "Swift's life at his test stress",
  '\\sigma_{max}': 'Peak gross stress at the hole, with any factors for bending and a countersink',
  '\\sigma_{Swift}': "Stress of Swift's tests",
  S_0: "Stress on the S-N curve that stands for Swift's test stress",
  S_1: "The value of S₀ at Swift's largest bearing ratio",
  'S_{open}': 'The value of S₀ at an unloaded hole',
  'S_{eq}': 'Equivalent stress on the S-N curve',
  r_1: "Largest bearing ratio of Swift's tests",
});

const ASSUMED =
  "Swift's five lives for clad 2024-T3 set the level. The handbook's curves, for polished bare sheet, give only the change with stress, stress ratio and alloy. Assumed, and not tested: that a fastener hole follows such a curve; that 7075-T6 stands to 2024-T3 as the notched coupons do; and that damage adds by Miner's rule, with none below the fatigue limit.";
const IN_KSI = 'Stresses on the curve are in ksi, on its net section.';

const ratioTerm = (bearingRatio: number): Term => term('\\sigma_{br}/\\sigma_{gr}', bearingRatio);

export function recordSwiftLife(
  { title, symbol, bearingRatio }: { title: string; symbol: string; bearingRatio: number },
  note: string | undefined,
  sheet: Worksheet,
): Term {
  const result = term(symbol, openHoleLife(bearingRatio), 'cycles');
  sheet.step({
    title,
    result,
    formula: tex`160{,}000 \left(1 + 1.043 \cdot ${ratioTerm(bearingRatio)}\right)^{-1.089}`,
    source: cite(SWIFT_1990, 'fit to the five open-hole lives in its text'),
    note,
  });
  return result;
}

export function recordHandbookLife(life: HandbookLife, hole: Hole, spectrum: Spectrum, sheet: Worksheet): void {
  const { scale, readings, shortest } = life;
  const { curve, lifeAt } = shortest;
  const place = placeOf(hole);
  sheet.note(ASSUMED);
  sheet.table({
    title: `Life by each notched curve: ${place}`,
    columns: [
      ['Curve'],
      ...['A', 'B', 'C', 'D', 'S₀'].map((name): [string, 'none'] => [name, 'none']),
      ['Life', 'cycles'],
    ],
    rows: readings.map(({ curve: { alloy, kt, a, b, c, d }, anchor, life }) => [
      `${alloy}, Kt ${kt}`,
      a,
      b,
      c,
      d,
      anchor,
      life,
    ]),
    marked: [readings.indexOf(shortest)],
    note: `log N = A − B log(Seq − C). ${IN_KSI} S₀ stands for Swift's ${sheet.show(SWIFT_DATA.stress, 'stress')}. The curves cross, so the shortest life is taken; it is derived below.`,
  });
  const anchor = recordAnchor(life, sheet);

  const levels = levelsOf(spectrum);
  const isSingle = levels.length === 1;
  const level = leastBy(levels, (each) => lifeAt(each) / each.count);
  const source = cite(MIL_HDBK_5J, `figure ${curve.figure}`);
  const onCurve = term(
    'S_{eq}',
    (anchor.value * scale * equivalentStress(curve, level.max, level.min)) / SWIFT_DATA.stress,
  );
  if (onCurve.value <= curve.c) {
    sheet.note('Every cycle is below the fatigue limit of every curve, so fatigue does not limit the threshold.');
    return;
  }
  sheet.step({
    title: `Stress on the curve${isSingle ? '' : ', for the most damaging cycle'}`,
    result: onCurve,
    formula: tex`${anchor} \cdot \frac{${term('\\sigma_{max}', scale * level.max, 'stress')}}{${term('\\sigma_{Swift}', SWIFT_DATA.stress, 'stress')}} \left(1 - ${term('R', level.min / level.max)}\right)^${term('D', curve.d)}`,
    source,
    note: `σmax is the gross stress at the hole, with any factors for bending and a countersink.${hole.bearing > FURTHEST_RATIO * hole.gross ? ` Bearing past a ratio of ${FURTHEST_RATIO} raises it in the ratio of Jarfall's effective stresses.` : ''}`,
  });
  sheet.step({
    title: isSingle ? `Fatigue life: ${place}` : 'Life under that cycle',
    result: term(isSingle ? 'N_f' : 'N', lifeAt(level), 'cycles'),
    formula: tex`\frac{10^${term('A', curve.a)}}{\left(${onCurve} - ${term('C', curve.c)}\right)^${term('B', curve.b)}}`,
    source,
  });
  if (isSingle) return;
  const stressAt = (remote: number): number => scale * remote;
  recordDamage(
    { place, stressAt, lifeAt, notes: ['Gross stresses at the hole.'], data: 'that curve' },
    spectrum,
    sheet,
  );
}

function recordAnchor({ bearingRatio, shortest }: HandbookLife, sheet: Worksheet): Term {
  const curve = anchorCurveOf(shortest.curve);
  const last = SWIFT_DATA.bearingRatio;
  const isPast = isPastSwift(bearingRatio);
  const swiftLife = recordSwiftLife(
    {
      title: `Swift's life at ${sheet.show(SWIFT_DATA.stress, 'stress')}${isPast ? ', at his largest bearing ratio' : ''}`,
      symbol: 'N_0',
      bearingRatio: isPast ? last : bearingRatio,
    },
    undefined,
    sheet,
  );
  const anchor = term('S_0', shortest.anchor);
  const matched = isPast ? term('S_1', stressOn(curve, swiftLife.value)) : anchor;
  const inverse: Formula = tex`${term('C', curve.c)} + \left(\frac{10^${term('A', curve.a)}}{${swiftLife}}\right)^{1/${term('B', curve.b)}}`;
  sheet.step({
    title: `Stress that gives that life on the ${curve.alloy} curve for Kt ${curve.kt}`,
    result: matched,
    formula: inverse,
    source: cite(MIL_HDBK_5J, `figure ${curve.figure}`),
    note: IN_KSI,
  });
  if (!isPast) return anchor;
  const open = term('S_{open}', stressOn(curve, openHoleLife(0)));
  sheet.step({
    title: "That stress at this hole's bearing ratio",
    result: anchor,
    formula: tex`${open} + \left(${matched} - ${open}\right) \frac{${ratioTerm(bearingRatio)}}{${term('r_1', last)}}`,
    source: basis('Assumed: bearing adds to the stress in proportion'),
    note: `Sopen is the same for Swift's ${sheet.show(openHoleLife(0), 'cycles')} with no load transfer.`,
  });
  return anchor;
}
