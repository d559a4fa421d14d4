/** A crack with the user's own β against size. The crack model begins and ends where the table does. */
import { refuse } from '../../fields/problems.ts';
import { tableStage } from '../../fracture/beta-table.ts';
import type { Crack } from '../../fracture/crack-schema.ts';
import { interpolate, intervalOf } from '../../numerics/interpolate.ts';
import { type Formula, tex, withSymbols } from '../../presentation/equation.ts';
import { basis } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { Geometry } from './geometry.ts';
import { checkHoleFits, crackCount } from './hole-geometry.ts';
import type { Unrepaired } from './schema.ts';

const term = withSymbols({
  n: 'Number of crack tips',
  a_i: 'Crack size in a row of the β table',
  '\\beta_i': 'Geometry factor in a row of the β table',
});

/** Neighboring values of β further apart than this make a straight line between them doubtful. */
const COARSE_STEP = 1.25;

function checkSizes(sizes: number[], { initial, final }: Crack, sheet: Worksheet): void {
  const show = (index: number): string => sheet.show(sizes.at(index) as number, 'length');
  const falling = sizes.findIndex((size, index) => size <= (sizes[index - 1] ?? -1));
  if (falling > 0)
    refuse(`repair.betaTable.${falling}.size`, `must be greater than the size before it, ${show(falling - 1)}`);
  const [first, last] = [sizes[0] as number, sizes.at(-1) as number];
  const outside = `must lie within the table of β, from ${show(0)} to ${show(-1)}; the table is never extrapolated`;
  if (initial < first || initial >= last) refuse('crack.initial', outside);
  if (final !== undefined && final > last) refuse('crack.final', outside);
}

export function tableGeometry(repair: Unrepaired, sheet: Worksheet, crack: Crack): Geometry {
  const { width = Infinity, diameter = 0, betaSource } = repair;
  const rows = repair.betaTable ?? refuse('repair.betaTable', 'is required');
  const [sizes, betas] = [rows.map(({ size }) => size), rows.map(({ beta }) => beta)];
  checkSizes(sizes, crack, sheet);
  checkHoleFits(diameter, width, 'repair.width', sheet);
  if (!betaSource)
    sheet.warn('The life cannot be traced: no source is given for the table of β.', {
      advice: 'Enter its source.',
      path: 'repair.betaSource',
    });
  if (width === Infinity)
    sheet.warn(
      'The critical crack may be too long: with no width beside the table of β, the net section never shrinks.',
      { advice: 'Enter the width.', path: 'repair.width' },
    );
  const tips = crackCount(repair, sheet);
  const room = (width - diameter) / tips;
  const last = sizes.at(-1) as number;

  const netSection = (size: number): Formula => {
    const w = term('W', width, 'length');
    const hole = diameter > 0 ? tex` - ${term('D', diameter, 'length')}` : tex``;
    return tex`\frac{${w}}{${w}${hole} - ${term('n', tips)} \cdot ${term('a', size, 'length')}}`;
  };
  return {
    through: {
      name: 'Crack with tabulated β',
      stages: [
        {
          ...tableStage(sizes, betas),
          isPlainThrough: true,
          to: Math.min(last, room),
          netStressRatio: (size) => 1 / (1 - (diameter + tips * size) / width),
        },
      ],
      concealment: { atHole: diameter > 0 },
    },
    layout: { width, tips, diameter: repair.diameter, atEdge: tips === 1 && diameter === 0 },
    halfLength: (size) => (diameter > 0 ? (diameter + tips * size) / 2 : size),
    recordBeta(size, where) {
      const row = intervalOf(sizes, size);
      const a = (offset: number): Formula => tex`${term(`a_${offset + 1}`, sizes[row + offset] as number, 'length')}`;
      const beta = (offset: number): Formula => tex`${term(`\\beta_${offset + 1}`, betas[row + offset] as number)}`;
      sheet.step({
        title: `Geometry factor ${where}`,
        result: term('\\beta', interpolate(sizes, betas, size)),
        formula: tex`${beta(0)} + (${beta(1)} - ${beta(0)}) \frac{${term('a', size, 'length')} - ${a(0)}}{${a(1)} - ${a(0)}}`,
        source: basis(betaSource ?? 'The table of β'),
        note: `Between rows ${row + 1} and ${row + 2} of the table.`,
      });
    },
    netSection: width < Infinity ? netSection : undefined,
    review(end) {
      const used = rows.slice(intervalOf(sizes, crack.initial), intervalOf(sizes, end * (1 - 1e-9)) + 2);
      const coarse = used.find(
        ({ beta }, index) => Math.abs(Math.log((used[index + 1]?.beta ?? beta) / beta)) > Math.log(COARSE_STEP),
      );
      if (!coarse) return;
      sheet.warn(
        `The life may err either way: β changes by more than ${100 * (COARSE_STEP - 1)}% in the step after ${sheet.show(coarse.size, 'length')}, and is taken as a straight line there.`,
        { advice: 'Add rows there, unless that is meant.', path: 'repair.betaTable' },
      );
    },
  };
}
