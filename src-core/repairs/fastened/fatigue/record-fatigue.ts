/** Writes down the fatigue lives. */
import type { Spectrum } from '../../../loading/spectrum.ts';
import type { Point } from '../../../numerics/point.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { cite, SWIFT_1990 } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { capitalised } from '../joint/joint.ts';
import { placeOf } from '../joint/load-transfer.ts';
import type { Fatigue } from './fatigue.ts';
import { swiftBearingRatio } from './handbook-lives.ts';
import { recordInterference } from './interference.ts';
import type { OwnLife } from './own-lives.ts';
import { recordDamage } from './record-damage.ts';
import { recordHandbookLife, recordSwiftLife } from './record-handbook.ts';
import { recordSnFits } from './record-sn-fit.ts';
import type { SnCurve } from './sn-curves.ts';
import { SWIFT_DATA } from './swift-lives.ts';

const term = withSymbols({
  k: 'Product of the factors for bending and a countersink',
});

const CURVES_SHOWN = 7;

function severest({ holes, governing }: Fatigue, count: number): Fatigue['holes'] {
  return [...new Set([governing, ...holes.toSorted((a, b) => b.effective - a.effective)])].slice(0, count);
}

/** `shown` limits the table to that many of the severest holes. */
export function recordFatigue(fatigue: Fatigue, spectrum: Spectrum, sheet: Worksheet, shown?: number): void {
  const { governing, own, handbook, interference } = fatigue;
  const holes = shown ? severest(fatigue, shown) : fatigue.holes;
  const place = placeOf(governing.hole);
  sheet.section('Fatigue');
  sheet.table({
    title: shown ? 'The severest holes at the peak stress' : 'Every sheet and row at the peak stress',
    columns: [['Hole'], ['Bearing ratio', 'none'], ['Effective stress', 'stress'], ['Life', 'cycles']],
    rows: holes.map(({ hole, effective, life }) => [
      capitalised(placeOf(hole)),
      hole.gross > 0 ? hole.bearing / hole.gross : null,
      effective * spectrum.peak,
      life ?? null,
    ]),
    marked: [holes.indexOf(governing)],
    note: `${capitalised(place)} governs.`,
  });
  recordEffectiveStress(fatigue, spectrum.peak, sheet);
  if (own) recordOwnLife(fatigue, own, spectrum, sheet);
  else if (handbook) recordHandbookLife(handbook, governing.hole, spectrum, sheet);
  else
    recordSwiftLife(
      { title: `Fatigue life: ${place}`, symbol: 'N_f', bearingRatio: swiftBearingRatio(governing.hole) },
      `Every cycle is counted as 0 to ${sheet.show(SWIFT_DATA.stress, 'stress')}, so for this lesser loading it is a lower bound.`,
      sheet,
    );
  if (interference) recordInterference(interference, sheet);
}

function recordEffectiveStress({ governing, factors, method }: Fatigue, peak: number, sheet: Worksheet): void {
  const { hole, effective, raised } = governing;
  const bypassKt = term('K_{tbp}', factors.bypass);
  const membrane = tex`\frac{1.3 \cdot ${term('K_{tbr}', factors.bearing)} \cdot ${term('\\sigma_{br}', hole.bearing * peak, 'stress')} + ${bypassKt} \cdot ${term('\\sigma_{bp}', hole.bypass * peak, 'stress')}}{${bypassKt}}`;
  sheet.step({
    title: `Jarfall's effective stress: ${placeOf(hole)}`,
    result: term('\\sigma_{eff}', effective * peak, 'stress'),
    formula: raised === 1 ? membrane : tex`${term('k', raised)} \cdot ${membrane}`,
    source: cite(SWIFT_1990, 'eq. 10 and 11'),
    note:
      method === 'jarfall'
        ? undefined
        : 'It compares the holes. The life comes from the gross stress and the bearing ratio.',
  });
}

function recordOwnLife(
  { governing, method }: Fatigue,
  { data, lookUp }: OwnLife,
  spectrum: Spectrum,
  sheet: Worksheet,
): void {
  const { scale, shift, bearingRatio, lifeAt } = lookUp;
  const notes = [
    method === 'jarfall' ? 'Stresses are effective stresses.' : `At a bearing ratio of ${sheet.show(bearingRatio)}.`,
    shift === 0
      ? ''
      : `Interference adds ${sheet.show(shift, 'stress')} to both ends: the bore's residual stress over Kt.`,
  ];
  const stressAt = (remote: number): number => remote * scale + shift;
  if (data.fitted) recordSnFits(data.fitted, sheet);
  const entered = data.fitted ? 'the lower bound of the S-N test results' : 'the S-N data entered';
  const shown = recordDamage(
    { place: placeOf(governing.hole), stressAt, lifeAt, notes, data: entered },
    spectrum,
    sheet,
  );
  const pointsOf = ({ logLives, logStresses }: SnCurve): Point[] =>
    logLives.map((logLife, index) => [Math.exp(logLife), Math.exp(logStresses[index] as number)]);
  if (data.curves.length === 0) return;
  sheet.plot({
    title: 'S-N curves',
    x: { label: 'Life', quantity: 'cycles', log: true },
    y: { label: 'Max stress', quantity: 'stress', min: 0 },
    series: [
      ...data.curves.map((curve) => ({
        label: `R ${curve.stressRatio}, bearing ratio ${curve.bearingRatio}`,
        points: pointsOf(curve),
        style: data.curves.length > CURVES_SHOWN ? ('faint' as const) : ('line' as const),
      })),
      { label: 'Governing hole', style: 'points', points: shown.map(({ life, max }): Point => [life, max]) },
    ],
  });
}
