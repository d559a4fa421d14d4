/** Writes down a crack's growth: the first cycle by hand, the life, and points along the way. */
import { betaAt } from '../fracture/crack-model.ts';
import { type Retardation, RETARDATION_SOURCES } from '../loading/retardation.ts';
import type { Service } from '../loading/service.ts';
import type { Point } from '../numerics/point.ts';
import { logSpaced } from '../numerics/spacing.ts';
import { tex, withSymbols } from '../presentation/equation.ts';
import { basis, cite, SWIFT_1990 } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import { type CrackHistory, type GrownCrack, tipAt } from './crack-history.ts';

const term = withSymbols({
  'r_{ol}': 'Plastic zone of an overload',
  b: 'Whole blocks in the life',
  'n_{last}': 'Cycles in the last block',
  '\\alpha': 'Constraint factor of the plastic zone',
  '\\overline{da/dN}': 'Mean crack growth per cycle',
});

const TABLE_ROWS = 9;

export function recordGrowth(crack: GrownCrack, service: Service, sheet: Worksheet, id?: string): void {
  const kMax = recordFirstCycle(crack, service, sheet);
  recordLife(crack, service, kMax, sheet, id);
  if (crack.end > crack.initial) tabulateGrowth(crack, service, sheet);
}

export function plotGrowth(cracks: CrackHistory[], sheet: Worksheet): void {
  const [first] = cracks;
  if (!first || first.curve.sizes.length < 2) return;
  const longest = Math.max(...cracks.map(({ curve }) => curve.cycles.at(-1) ?? 0));
  sheet.plot({
    title: 'Crack growth',
    x: { label: 'Cycles', quantity: 'cycles', min: 0 },
    y: { label: 'Crack size', quantity: 'length', min: 0 },
    series: [
      ...cracks.map(({ name, curve, end, cycles }) => ({
        label: name,
        points: [
          ...curve.sizes.map((size, index): Point => [curve.cycles[index] as number, size]),
          // The life may end in a jump.
          ...(end > (curve.sizes.at(-1) ?? end) ? [[cycles, end] satisfies Point] : []),
        ],
      })),
      {
        label: 'Critical size',
        style: 'dashed',
        points: [
          [0, first.critical.size],
          [Math.min(first.cycles, longest), first.critical.size],
        ],
      },
    ],
  });
}

function recordFirstCycle({ model, initial }: GrownCrack, service: Service, sheet: Worksheet): number {
  const { spectrum, law, lawUnits } = service;
  const tip = tipAt(model, initial, initial);
  const { unitK, residualK } = tip;
  const kMax = spectrum.peak * unitK + residualK;
  const kMin = Math.max(spectrum.keepsNegative ? -Infinity : 0, spectrum.trough * unitK + residualK);
  const applied = tex`${term('\\beta', betaAt(model, initial))} \cdot ${term('S_{max}', spectrum.peak, 'stress')} \sqrt{\pi \cdot ${term('a_0', initial, 'rootLength')}}`;
  sheet.step({
    title: 'Peak stress intensity at the initial crack',
    result: term('K_{max}', kMax, 'intensity'),
    formula: residualK === 0 ? applied : tex`${applied} + ${term('K_{res}', residualK, 'intensity')}`,
    source: basis('Definition of β'),
  });
  if (kMax <= 0) return kMax;

  for (const step of law.leadingSteps?.(kMax, kMin, initial) ?? []) sheet.step(step);
  sheet.step({
    title: 'Growth in the largest cycle at the initial crack',
    result: term('\\frac{da}{dN}', service.cycleRate(spectrum.peak, spectrum.trough, tip), 'rate'),
    formula: law.formula(kMax, kMin, initial),
    source: law.source,
    note:
      lawUnits === sheet.units
        ? undefined
        : `The law is evaluated in its own ${lawUnits.toUpperCase()} units and the rate then converted.`,
  });
  if (spectrum.max.length > 1) {
    const isMerged = spectrum.condensed.max.length < spectrum.max.length && (!law.powerLaw || residualK !== 0);
    sheet.step({
      title: 'Mean growth per cycle at the initial crack',
      result: term('\\overline{da/dN}', service.meanRate(unitK, initial, 0, residualK), 'rate'),
      formula: tex`\frac{1}{${term('n_{block}', spectrum.cyclesPerBlock)}} \sum_i n_i \left(\frac{da}{dN}\right)_i`,
      source: basis('The sum over the cycles of one block'),
      note: isMerged
        ? `Cycles within 4% of each other are merged, into ${sheet.show(spectrum.condensed.max.length)} levels.`
        : undefined,
    });
  }
  return kMax;
}

function recordLife(crack: GrownCrack, service: Service, kMax: number, sheet: Worksheet, id?: string): void {
  const { initial, end, unstable = end, cycles, meanCurve } = crack;
  const { retardation, cyclesPerFlight, cyclesPerBlock, max } = service.spectrum;
  const meanLife = meanCurve.cyclesTo(end);
  const isWhole = cycles === meanLife;
  const mean = term(isWhole ? 'N' : '\\bar N', meanLife, 'cycles');
  const life = term('N', cycles, 'cycles');
  const limits = tex`\int_${term('a_0', initial, 'length')}^${term('a_f', unstable, 'length')}`;
  sheet.step({
    id: isWhole ? id : undefined,
    title: isWhole ? 'Crack growth life' : 'Life at the mean rate',
    result: mean,
    formula: max.length > 1 ? tex`${limits} \frac{da}{\overline{da/dN}}` : tex`${limits} \frac{da}{da/dN}`,
    source: cite(SWIFT_1990, 'the life integral before eq. 12'),
    note: 'By adaptive quadrature over crack size; the table gives points along the way.',
  });

  if (!isWhole && retardation && crack.retardedUpTo !== initial) {
    recordRetardation(retardation, kMax, service, sheet);
    sheet.step({
      id,
      title: 'Crack growth life with retardation',
      result: life,
      formula: tex`\text{least } N \text{ with } ${term('a_0', initial, 'length')} + \sum_{i=1}^{N} \Delta a_i \ge ${term('a_f', unstable, 'length')}`,
      source: RETARDATION_SOURCES[retardation.model],
      note: `Cycle by cycle from the start of a block, with no overload before it. That is ${sheet.show(cycles / meanLife)} times the life at the mean rate.`,
    });
  } else if (!isWhole) {
    const blocks = Math.ceil(meanLife / cyclesPerBlock) - 1;
    sheet.step({
      id,
      title: 'Crack growth life, with the cycles in their order',
      result: life,
      formula: tex`${term('b', blocks)} \cdot ${term('n_{block}', cyclesPerBlock)} + ${term('n_{last}', cycles - blocks * cyclesPerBlock, 'cycles')}`,
      source: basis(
        'Whole blocks at the mean rate, then the last block in order until its share of the growth is done',
      ),
    });
  }

  if (cyclesPerFlight === undefined || cyclesPerFlight === 1) return;
  sheet.step({
    title: 'Life in flights',
    result: term('N_{flights}', cycles / cyclesPerFlight, 'flights'),
    formula: tex`\frac{${life}}{${term('n_{flight}', cyclesPerFlight)}}`,
    source: basis('The cycles in an average flight'),
  });
}

function recordRetardation(retardation: Retardation, kMax: number, { material }: Service, sheet: Worksheet): void {
  const source = RETARDATION_SOURCES[retardation.model];
  const zone = (kMax / material.yield) ** 2 / (retardation.constraint * Math.PI);
  const k = term('K_{max}', kMax, 'intensity');
  const rule =
    retardation.model === 'wheeler'
      ? `A later cycle whose own zone r ends inside it grows at (r / d)^${retardation.exponent} times its rate, d being the distance from the tip to the edge of the overload's zone.`
      : `A later cycle whose own zone ends inside it has (1 − Kth/Kmax) (Kreq − Kmax) / (SOR − 1) taken off both its ends, Kreq being the Kmax whose zone would just reach that far. Kth is ${sheet.show(retardation.threshold, 'intensity')} and SOR is ${retardation.shutoffRatio}.`;
  sheet.step({
    title: 'Plastic zone of the largest cycle at the initial crack',
    result: term('r_{ol}', zone, 'rootLength'),
    formula: tex`\frac{1}{${term('\\alpha', retardation.constraint)} \cdot \pi} \left(\frac{${k}}{${term('F_{ty}', material.yield, 'stress')}}\right)^2`,
    source,
    note: rule,
  });
}

function tabulateGrowth({ model, initial, end, curve }: GrownCrack, service: Service, sheet: Worksheet): void {
  const { peak, cyclesPerFlight = 1, retardation } = service.spectrum;
  const inFlights = cyclesPerFlight !== 1;
  // Where the life ends in a jump, the last row is the crack just before it.
  const last = Math.min(end, model.stages.findLast(({ from }) => from < end)?.to ?? end) * (1 - 1e-12);
  const tips = logSpaced(initial, Math.max(initial, last), TABLE_ROWS).map((nominal) => tipAt(model, nominal, initial));
  sheet.table({
    title: 'Growth along the way',
    columns: [
      ['Crack size', 'length'],
      ['β', 'none'],
      ['Kmax', 'intensity'],
      ['Mean da/dN', 'rate'],
      ['Cycles', 'cycles'],
      ...(inFlights ? [['Flights', 'flights'] as [string, 'flights']] : []),
    ],
    // Sizes within one jump between stages all stand for the size after it.
    rows: tips
      .filter(({ size }, index) => size !== tips[index - 1]?.size)
      .map(({ size, unitK, residualK, extension }) => {
        const cycles = curve.cyclesTo(size < last ? size : end);
        return [
          size,
          betaAt(model, size),
          peak * unitK + residualK,
          service.meanRate(unitK, size, extension, residualK),
          cycles,
          ...(inFlights ? [cycles / cyclesPerFlight] : []),
        ];
      }),
    note: retardation && 'The mean rate is without retardation.',
  });
}
