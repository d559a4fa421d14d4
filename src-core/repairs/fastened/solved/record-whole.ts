/** Writes down a doubler's whole solution beside its strip. */
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { capitalised } from '../joint/joint.ts';
import { firstHole, type Hole, type LoadTransfer, placeOf } from '../joint/load-transfer.ts';
import { recordCutouts, recordHole, recordMethod } from './record-solution.ts';
import type { WholeDoubler } from './whole-doubler.ts';

const term = withSymbols({
  k_a: 'Load attraction of the doubler',
  'F_{whole}': 'Highest fastener load of the row, in the whole doubler',
  'F_{strip}': 'Fastener load of the row, in a strip',
});

/** On the skin, per unit stress of the loading. */
export function highestLoad({ envelopes }: WholeDoubler): number {
  return Math.max(...envelopes.filter(({ layer }) => !layer.side).map(({ load }) => load));
}

export function recordWhole(whole: WholeDoubler, strips: LoadTransfer[], peak: number, sheet: Worksheet): void {
  const { patch, solution, transfers, attraction, isScaled } = whole;
  const first = firstHole(transfers[0]);
  const strip = firstHole(strips[0] as LoadTransfer).load;
  const inStrip = (hole: Hole): number | null => {
    const own = strips.flatMap(({ holes }) => holes).find((each) => placeOf(each) === placeOf(hole));
    return own ? Math.abs(own.load) * peak : null;
  };
  sheet.section('Load transfer: the whole doubler');
  sheet.note(
    'A doubler of this width draws in load from the skin beside it, which a strip does not. The lives come from this solution, and each static margin from the worse of the two.',
  );
  recordMethod(patch, solution, sheet);
  sheet.step({
    title: 'Load attraction at row 1',
    result: term('k_a', attraction),
    formula: tex`\frac{${term('F_{whole}', attraction * strip * peak, 'force')}}{${term('F_{strip}', strip * peak, 'force')}}`,
    source: basis("The highest load of the row over the strip's"),
    note: isScaled
      ? "It is solved for a plain doubler. What fingers, a taper or further fasteners change in the strip's loads is scaled by it and added."
      : undefined,
  });
  sheet.table({
    title: 'The severest hole of each row at the peak stress',
    columns: [
      ['Hole'],
      ['Strip load', 'force'],
      ['Solved load', 'force'],
      ['Gross', 'stress'],
      ['Bearing', 'stress'],
      ['Bypass', 'stress'],
    ],
    rows: transfers
      .flatMap(({ holes }) => holes)
      .map((hole) => [
        capitalised(placeOf(hole)),
        inStrip(hole),
        ...[Math.abs(hole.load), hole.gross, hole.bearing, hole.bypass].map((unit) => unit * peak),
      ]),
    marked: [0],
    note: 'Rows count from the edge of the doubler. Transverse rows run along the main stress and carry the transverse one. Side rows are the fasteners beside a cutout under the main stress.',
  });
  recordHole(first, peak, sheet);
  recordCutouts(patch, solution, peak, sheet);
}
