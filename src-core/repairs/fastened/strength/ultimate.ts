/** The remote stress at ultimate load: 1.5 times limit, where a cabin's limit cases take the relief valve's setting. */
import { refuse } from '../../../fields/problems.ts';
import type { Loading, LoadingOf } from '../../../loading/schema.ts';
import { joined, type Term, tex, withSymbols } from '../../../presentation/equation.ts';
import { cite } from '../../../presentation/references.ts';
import type { StepInput, Worksheet } from '../../../presentation/worksheet.ts';
import { CFR_25_303, CFR_25_365 } from './rules.ts';

const term = withSymbols({
  p: 'Cabin differential pressure',
  'p_{rv}': 'Relief valve setting',
  'k_{rv}': 'Factor on the relief valve setting',
  R: 'Fuselage radius',
  r: 'Transverse stress over main stress',
  FS: 'Factor of safety',
  S_a: 'Static limit stress from flight loads at the relief valve setting',
  S_d: 'Static limit stress from factored pressure alone',
  S_h: 'Static limit stress from factored pressure alone, for the transverse rows',
});

const FACTOR_OF_SAFETY = 1.5;
const PATH = 'repair.allowables.ultimateStress';

export interface LoadedSkin {
  loading: Loading;
  limitStress: number;
  thickness: number;
  /** Transverse over main stress. */
  transverseRatio?: number;
}

export interface Ultimate {
  stress: number;
  steps: StepInput[];
}

/** No relief is taken from frames. */
function cabinCases(loading: LoadingOf<'pressure'>, skin: LoadedSkin, sheet: Worksheet): StepInput[] {
  const { differential, maxDifferential = differential, radius, direction, thickness = skin.thickness } = loading;
  const relief = sheet.assume('loading.reliefPressure', loading.reliefPressure, {
    value: maxDifferential,
    reason: 'The maximum differential. The valve is set somewhat higher, which lowers the static margins.',
  });
  if (relief < maxDifferential)
    refuse(
      'loading.reliefPressure',
      `must be at least the maximum differential, ${sheet.show(maxDifferential, 'pressure')}`,
    );
  const source = cite(CFR_25_365, '(d)');
  const factor = sheet.assume('loading.reliefFactor', loading.reliefFactor, {
    value: 1.33,
    reason: 'For operation up to 45,000 ft. Above that it is 1.67.',
    source,
  });
  const [p, R, t] = [term('p_{rv}', relief, 'pressure'), term('R', radius, 'length'), term('t', thickness, 'length')];
  const [wall, perPressure] =
    direction === 'hoop' ? [t, radius / thickness] : [tex`2 \cdot ${t}`, radius / (2 * thickness)];
  const k = term('k_{rv}', factor);
  const cases: StepInput[] = [
    {
      title: 'Static limit case: flight loads at the relief valve setting',
      note: 'It starts from the limit stress of the residual strength cases, which errs high where factored pressure sets that.',
      result: term('S_a', skin.limitStress + (relief - differential) * perPressure, 'stress'),
      formula: tex`${term('S_{lim}', skin.limitStress, 'stress')} + \frac{(${p} - ${term('p', differential, 'pressure')}) \cdot ${R}}{${wall}}`,
      source: cite(CFR_25_365, '(a)'),
    },
    {
      title: 'Static limit case: factored pressure alone',
      result: term('S_d', factor * relief * perPressure, 'stress'),
      formula: tex`\frac{${k} \cdot ${p} \cdot ${R}}{${wall}}`,
      source,
    },
  ];
  const ratio = skin.transverseRatio ?? 0;
  if (direction === 'hoop' || ratio <= 0) return cases;
  const ofHoop: StepInput = {
    title: 'Static limit case: factored pressure alone, in the transverse rows',
    result: term('S_h', (factor * relief * radius) / (thickness * ratio), 'stress'),
    formula: tex`\frac{${k} \cdot ${p} \cdot ${R}}{${t} \cdot ${term('r', ratio)}}`,
    source,
    note: 'The main stress at which the transverse rows carry that hoop stress.',
  };
  return [...cases, ofHoop];
}

export function ultimateOf(given: number | undefined, skin: LoadedSkin, sheet: Worksheet): Ultimate {
  const { loading, limitStress } = skin;
  const cabin = loading.kind === 'pressure' ? cabinCases(loading, skin, sheet) : [];
  const limits: Term[] =
    cabin.length > 0 ? cabin.map(({ result }) => result) : [term('S_{lim}', limitStress, 'stress')];
  const required = FACTOR_OF_SAFETY * Math.max(...limits.map(({ value }) => value));
  const stress = sheet.assume(PATH, given, {
    value: required,
    reason: `${FACTOR_OF_SAFETY} times the ${cabin.length > 0 ? 'highest static limit case' : 'limit stress'}. The repair manual may ask for more.`,
    source: cite(CFR_25_303),
  });
  if (stress < limitStress) refuse(PATH, `must be at least the limit stress, ${sheet.show(limitStress, 'stress')}`);
  if (stress < 0.999 * required)
    sheet.warn(
      `The static margins may be too high: the ultimate stress entered, ${sheet.show(stress, 'stress')}, is below the ${sheet.show(required, 'stress')} of ${cabin.length > 0 ? '14 CFR 25.365 and 25.303' : '14 CFR 25.303'}.`,
      { level: cabin.length > 0 ? 'critical' : 'caution', advice: 'Clear it to use that.', path: PATH },
    );
  const highest = limits.length > 1 ? tex`\max\left(${joined(limits, ',\\ ')}\right)` : joined(limits, '');
  const step: StepInput = {
    title: 'Ultimate stress',
    result: term('\\sigma_{ult}', required, 'stress'),
    formula: tex`${term('FS', FACTOR_OF_SAFETY)} \cdot ${highest}`,
    source: cite(CFR_25_303),
    note: given === undefined ? undefined : `The margins use the ${sheet.show(given, 'stress')} that was entered.`,
  };
  return { stress, steps: [...cabin, step] };
}
