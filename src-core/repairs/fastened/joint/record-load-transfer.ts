/** Writes down the load transfer of one direction, at the peak stress. */
import type { Point } from '../../../numerics/point.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis, cite, SWIFT_1990 } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { capitalised, isCut } from './joint.ts';
import { firstHole, type Hole, holesOf, type LoadTransfer, plyAt } from './load-transfer.ts';

const term = withSymbols({
  F_1: 'Load on a fastener of row 1',
});

export function recordLoadTransfer(transfer: LoadTransfer, peak: number, sheet: Worksheet): void {
  const { joint, holes } = transfer;
  sheet.section(joint.direction === 'main' ? 'Load transfer' : 'Load transfer: transverse');
  if (joint.direction === 'main') recordFlexibilities(transfer, sheet);
  sheet.table({
    title: 'Fastener loads and stresses in a strip one pitch wide, at the peak stress',
    columns: [
      ['Sheet'],
      ['Row', 'none'],
      ['Load out of the sheet', 'force'],
      ['Gross', 'stress'],
      ['Bearing', 'stress'],
      ['Bypass', 'stress'],
    ],
    rows: holes.map(({ layer, row, load, gross, bearing, bypass }) => [
      capitalised(layer.name),
      row,
      ...[load, gross, bearing, bypass].map((unit) => unit * peak),
    ]),
    marked: [0],
    note: `By displacement compatibility (${sheet.cite(cite(SWIFT_1990, 'eq. 1 and 2'))}). Loads are per fastener. ${idealisation(transfer)}`,
  });
  if (joint.rows > 1) {
    sheet.plot({
      title: joint.direction === 'main' ? 'Fastener load by row' : 'Fastener load by transverse row',
      x: { label: 'Row', quantity: 'none', whole: true, min: 1, max: joint.rows },
      y: { label: 'Load per fastener', quantity: 'force', min: holes.some(isReversed) ? undefined : 0 },
      series: [joint.skin, ...(joint.covers.length > 1 ? joint.covers : [])].map((layer) => ({
        label: layer.side ? `Into ${layer.name}` : 'Out of the skin',
        points: holesOf(transfer, layer).map(({ row, load }): Point => [row, (layer.side ? -load : load) * peak]),
      })),
    });
  }
  recordFirstRow(transfer, peak, sheet);
}

/** A fastener that puts load back into the skin, or takes it out of a doubler. */
function isReversed({ layer, load }: Hole): boolean {
  return layer.side ? load > 0 : load < 0;
}

function idealisation({ joint, stacking }: LoadTransfer): string {
  const ending = isCut(joint)
    ? 'The skin ends after the last row, so it gives up all its load.'
    : 'The skin is whole, with symmetry half a bay past the last row.';
  return stacking
    ? `${ending} Doublers on one side are joined ${stacking}, which loads row 1 more than the other way does.`
    : ending;
}

function recordFlexibilities({ joint, springs }: LoadTransfer, sheet: Worksheet): void {
  const firstOfEachPair = springs.filter(({ row, between }) => row === between[1].firstRow);
  for (const { row, between, flexibility } of firstOfEachPair) {
    sheet.step({
      title: `Fastener flexibility, ${between[0].name} to ${between[1].name}`,
      result: term('f', flexibility, 'flexibility'),
      formula: joint.flexibility.formula(plyAt(between[0], row), plyAt(between[1], row)),
      source: joint.flexibility.source,
      note: between.some(({ taper }) => taper) ? `At row ${row}. Each row takes its own thickness.` : undefined,
    });
  }
}

function recordFirstRow(transfer: LoadTransfer, peak: number, sheet: Worksheet): void {
  const { joint } = transfer;
  const hole = firstHole(transfer);
  const gross = term('\\sigma_{gr}', hole.gross * peak, 'stress');
  const load = term('F_1', hole.load * peak, 'force');
  const bearing = term('\\sigma_{br}', hole.bearing * peak, 'stress');
  const t = term('t_s', hole.thickness, 'length');
  sheet.step({
    title: 'Bearing stress in the skin at row 1',
    result: bearing,
    formula: tex`\frac{${load}}{${term('D', joint.fastener.diameter, 'length')} \cdot ${t}}`,
    source: cite(SWIFT_1990, 'figure 4'),
  });
  sheet.step({
    title: 'Bypass stress in the skin at row 1',
    result: term('\\sigma_{bp}', hole.bypass * peak, 'stress'),
    formula: tex`${gross} - \frac{${load}}{${term('P', hole.width, 'length')} \cdot ${t}}`,
    source: basis('Equilibrium of the strip'),
  });
  sheet.step({
    title: 'Bearing ratio of the strip',
    result: term('r_{br}', hole.bearing / hole.gross),
    formula: tex`\frac{${bearing}}{${gross}}`,
    source: cite(SWIFT_1990, 'figure 2'),
  });
}
