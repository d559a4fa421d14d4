/**
 * The once-per-flight stress S that reproduces a manufacturer's crack growth curve (Swift 1990, eq. 14 and 21, figure 38).
 * It is matched from the detectable size to the critical one: matching the whole life can overstate the interval.
 */
import { refuse } from '../../fields/problems.ts';
import type { CrackStage } from '../../fracture/crack-model.ts';
import { type LoadBlock, oneCycle } from '../../loading/load-block.ts';
import type { MatchedLoading } from '../../loading/matched-schema.ts';
import { coefficientIn, gIn } from '../../loading/walker-terms.ts';
import type { GrowthLaw } from '../../materials/laws/growth-laws.ts';
import type { Material } from '../../materials/schema.ts';
import { interpolate } from '../../numerics/interpolate.ts';
import type { Point } from '../../numerics/point.ts';
import { tex, withSymbols } from '../../presentation/equation.ts';
import { basis, cite, SWIFT_1990 } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { integrateGrowth } from '../growth-curve.ts';
import { apparentToughness, fractureStrength, yieldStrength } from '../residual-strength.ts';
import { originalStage } from './original-part.ts';

const term = withSymbols({
  p: 'Exponent of the growth law',
  C: 'Coefficient of the growth law',
  'N(a_{cr})': 'Life on the given curve at the critical size',
  'N(a_{det})': 'Life on the given curve at the detectable size',
});

/** A part of the curve that the match outlives by more than this is named in a warning. */
const TOLERATED_EXCESS = 1.05;
const PLOTTED_POINTS = 200;

export function matchedBlock(loading: MatchedLoading, material: Material, law: GrowthLaw, sheet: Worksheet): LoadBlock {
  const { c, n } =
    law.powerLaw ??
    refuse(
      'material.growth.law',
      "must be Walker, or Paris with no short-crack segment, to match a manufacturer's curve",
    );
  const stage = originalStage(loading.original, sheet);
  const [sizes, flights] = [loading.curve.map(({ size }) => size), loading.curve.map((point) => point.flights)];
  const [first, last] = [sizes[0] as number, sizes.at(-1) as number];
  checkCurve(sizes, flights, stage, sheet);
  const { detectable } = loading;
  const critical = sheet.assume('loading.critical', loading.critical, { value: last, reason: 'The end of the curve.' });
  const length = (size: number): string => sheet.show(size, 'length');
  if (critical > last || critical <= first)
    refuse('loading.critical', `must lie on the curve, above ${length(first)} and up to ${length(last)}`);
  if (detectable < first || detectable >= critical)
    refuse('loading.detectable', `must lie on the curve, from ${length(first)} to below ${length(critical)}`);

  // G to the power −p, from the start of the curve. Flights are linear in it between two points, not in the size.
  const integral = integrateGrowth([
    { from: first, to: last, corners: stage.corners, rate: (a) => stage.unitK(a) ** n },
  ]);
  const areas = sizes.map(integral.cyclesTo);
  const flightsAt = (size: number): number => interpolate(areas, flights, integral.cyclesTo(size));
  const area = integral.cyclesTo(critical) - integral.cyclesTo(detectable);
  const life = flightsAt(critical) - flightsAt(detectable);
  const stress = (area / (c * life)) ** (1 / n);
  const matchedAt = (size: number): number =>
    flightsAt(critical) - (life * (integral.cyclesTo(critical) - integral.cyclesTo(size))) / area;

  const [p, g] = [term('p', n), term('G_{orig}', gIn(area ** (-1 / n), n, sheet.units))];
  const matchedLife = term('N_{curve}', life, 'flights');
  sheet.step({
    title: 'Flights on the curve from detectable to critical',
    result: matchedLife,
    formula: tex`${term('N(a_{cr})', flightsAt(critical), 'flights')} - ${term('N(a_{det})', flightsAt(detectable), 'flights')}`,
    source: basis(loading.source ?? "The manufacturer's curve"),
    note: 'Between two points, the curve is given the shape that the growth law gives it.',
  });
  sheet.step({
    title: 'Geometry term of the original part',
    result: g,
    formula: tex`\left[\int_${term('a_{det}', detectable, 'rootLength')}^${term('a_{cr}', critical, 'rootLength')} \frac{da}{(\beta \sqrt{\pi a})^${p}}\right]^{-1/${p}}`,
    source: cite(SWIFT_1990, 'eq. 14'),
  });
  sheet.step({
    title: 'Matched stress, once a flight from zero',
    result: term('S', stress, 'stress'),
    formula: tex`\frac{1}{${g} \cdot (${term('C', coefficientIn(c, n, sheet.units))} \cdot ${matchedLife})^{1/${p}}}`,
    source: cite(SWIFT_1990, 'eq. 21, solved for S'),
  });
  const stride = Math.ceil(sizes.length / PLOTTED_POINTS);
  const given = sizes.map((size, index): Point => [flights[index] as number, size]);
  sheet.plot({
    title: "The match to the manufacturer's curve",
    x: { label: 'Flights', quantity: 'flights' },
    y: { label: 'Crack size', quantity: 'length', min: 0 },
    series: [
      { label: "Manufacturer's curve", style: 'points', points: given.filter((_, index) => index % stride === 0) },
      { label: `S = ${sheet.show(stress, 'stress')}`, points: integral.sizes.map((a): Point => [matchedAt(a), a]) },
    ],
    note: `Matched from ${length(detectable)} to ${length(critical)}.`,
  });

  if (!loading.source)
    sheet.warn("The loading cannot be traced: no source is given for the manufacturer's curve.", {
      advice: 'Enter the document that it comes from.',
      path: 'loading.source',
    });
  sheet.warn(
    'Fatigue lives, fastener loads and bulging are estimates, and may err either way: they rest on the matched stress, which stands for crack growth only and is no real stress.',
  );
  if (stage.validUpTo && critical > stage.validUpTo.size)
    sheet.warn(
      `The matched stress is uncertain: the original part's β is outside its range past ${length(stage.validUpTo.size)} (${stage.validUpTo.limit}).`,
      { advice: 'Match up to that size only.', path: 'loading.critical' },
    );
  const excess = (size: number): number =>
    (flightsAt(critical) - matchedAt(size)) / (flightsAt(critical) - flightsAt(size));
  // The last tenth of the matched life is too short to read from a curve.
  const tried = [detectable, ...sizes.filter((size) => flightsAt(critical) - flightsAt(size) > life / 10)];
  const worst = tried.map((size) => ({ size, ratio: excess(size) })).reduce((a, b) => (b.ratio > a.ratio ? b : a));
  if (worst.ratio > TOLERATED_EXCESS) {
    sheet.warn(
      `A threshold or interval that starts near ${length(worst.size)} is too long: from there, the matched stress gives ${sheet.show(worst.ratio)} times the life on the manufacturer's curve.`,
      { advice: 'Match from that size to check it.', path: 'loading.detectable' },
    );
  }
  const limitStress = limitStressOf(loading, stage, critical, material, sheet);
  return { ...oneCycle(stress, 0), flightsPerBlock: 1, limitStress };
}

function checkCurve(sizes: number[], flights: number[], stage: CrackStage, sheet: Worksheet): void {
  for (const [key, values] of Object.entries({ size: sizes, flights })) {
    const falling = values.findIndex((value, index) => value <= (values[index - 1] ?? -1));
    if (falling > 0) refuse(`loading.curve.${falling}.${key}`, 'must be greater than in the row before');
  }
  const last = sizes.at(-1) as number;
  if ((sizes[0] as number) < stage.from)
    refuse('loading.curve.0.size', `must be at least ${sheet.show(stage.from, 'length')}, where the table of β starts`);
  // A table holds at its last row; a formula is singular where the part ends.
  if (stage.corners ? last > stage.to : last >= stage.to)
    refuse(
      `loading.curve.${sizes.length - 1}.size`,
      `is past the end of the original part, ${sheet.show(stage.to, 'length')}`,
    );
}

function limitStressOf(
  { limitStress }: MatchedLoading,
  stage: CrackStage,
  critical: number,
  material: Material,
  sheet: Worksheet,
): number {
  if (limitStress !== undefined) return limitStress;
  // The higher of the two toughnesses gives the higher limit stress, which is the safe one.
  const toughness = Math.max(material.toughness, apparentToughness(stage, critical, material));
  const value = Math.min(
    fractureStrength(stage, critical, { toughness, yield: material.yield }),
    yieldStrength(stage, critical, material),
  );
  const beta = term('\\beta', stage.unitK(critical) / Math.sqrt(Math.PI * critical));
  const fracture = tex`\frac{${term('K_c', toughness, 'intensity')}}{${beta} \sqrt{\pi \cdot ${term('a_{cr}', critical, 'rootLength')}}}`;
  const netSection = tex`\frac{${term('F_{ty}', material.yield, 'stress')}}{${term('S_{net}/S', stage.netStressRatio?.(critical) ?? 1)}}`;
  sheet.step({
    title: 'Limit stress, from the critical size of the original part',
    result: term('S_{lim}', value, 'stress'),
    formula: tex`\min\left(${fracture},\ ${netSection}\right)`,
    source: basis('The smaller of fracture and net-section yield'),
  });
  return sheet.assume('loading.limitStress', undefined, {
    value,
    reason: "The strength of the original part at the curve's critical size, with this case's material.",
  });
}
