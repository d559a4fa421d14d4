/** Writes down the geometry factor of a through crack in a plate or at a hole, into the current section. */
import { type Formula, type Term, tex, withSymbols } from '../presentation/equation.ts';
import { basis, cite, DTD_HANDBOOK } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';
import {
  holeBeta,
  holeFactors,
  largeHoleFactor,
  type LoadedHole,
  oneCrackWidthFactor,
  SMALL_HOLE,
  stripWidth,
} from './loaded-hole.ts';
import { plateBeta, type PlateCrack } from './plate.ts';

const term = withSymbols({
  c: 'Crack size from the edge of the hole',
  p: 'Hole pitch',
  B: "Distance from the hole's center to the nearer edge",
  r_2: 'Pin-load factor of two cracks over that of one',
  k: 'Constant that joins the two width factors',
  z: 'Crack size parameter at a hole',
});

const HOLE_TABLES = cite(DTD_HANDBOOK, 'tables 11.3.10 to 12');

/** `where` completes the title, as in "at the initial crack". Gives the term that it wrote. */
export function recordPlateBeta(crack: PlateCrack, size: number, width: number, sheet: Worksheet, where: string): Term {
  const result = term('\\beta', plateBeta(crack, size, width));
  const share = tex`\frac{${term('a', size, 'length')}}{${term('W', width, 'length')}}`;
  const title = `Geometry factor ${where}`;
  const source = cite(DTD_HANDBOOK, `section 11.3, ${crack} crack`);
  if (width === Infinity) {
    const formula = crack === 'center' ? tex`\sqrt{\sec 0}` : tex`0.752 + 0.37`;
    sheet.step({ title, result, formula, source, note: 'The limit for an infinitely wide plate.' });
  } else if (crack === 'center') {
    sheet.step({ title, result, formula: tex`\sqrt{\sec\left(\pi ${share}\right)}`, source });
  } else {
    const angle = term('\\theta', (Math.PI * size) / (2 * width));
    sheet.step({ title: 'Width angle, in radians', result: angle, formula: tex`\frac{\pi}{2} \cdot ${share}`, source });
    sheet.step({
      title,
      result,
      formula: tex`\sqrt{\frac{\tan ${angle}}{${angle}}} \cdot \frac{0.752 + 2.02 \cdot ${share} + 0.37 (1 - \sin ${angle})^3}{\cos ${angle}}`,
      source,
      note: "Tada's formula: the plate is free to bend in its plane.",
    });
  }
  return result;
}

export function recordHoleBeta(hole: LoadedHole, length: number, sheet: Worksheet, where: string): void {
  const { open, pin, openWidth, pinWidth } = holeFactors(hole, length);
  const [c, d] = [term('c', length, 'length'), term('D', hole.diameter, 'length')];
  const [z, f0, f1] = [term('z', 1 / (1 + (2 * length) / hole.diameter)), term('f_0', open), term('f_1', pin)];
  const [fw, fwp] = [term('f_w', openWidth), term('f_{wP}', pinWidth)];
  const isLoaded = hole.bearing > 0;
  sheet.step({
    title: `Crack length against the hole ${where}`,
    result: z,
    formula: tex`\frac{1}{1 + 2 \cdot ${c} / ${d}}`,
    source: HOLE_TABLES,
    note: 'c is the crack size, from the edge of the hole.',
  });
  sheet.step({
    title: `Open-hole factor, ${hole.cracks === 1 ? 'one crack' : 'two cracks'}`,
    result: f0,
    formula:
      hole.cracks === 1
        ? tex`0.7071 + 0.7548 \cdot ${z} + 0.3415 \cdot ${z}^2 + 0.642 \cdot ${z}^3 + 0.9196 \cdot ${z}^4`
        : tex`1 + 0.358 \cdot ${z} + 1.425 \cdot ${z}^2 - 1.578 \cdot ${z}^3 + 2.156 \cdot ${z}^4`,
    source: hole.cracks === 1 ? HOLE_TABLES : basis("Newman and Raju's fit, checked against distributed dislocations"),
  });
  if (isLoaded) {
    const fit = tex`0.078 \cdot ${z} + 0.7588 \cdot ${z}^2 - 0.4293 \cdot ${z}^3 + 0.0644 \cdot ${z}^4 + 0.651 \cdot ${z}^5`;
    const ratio = term('r_2', pin / holeFactors({ ...hole, cracks: 1 }, length).pin);
    sheet.step({
      title: 'Pin-load factor',
      result: f1,
      formula: hole.cracks === 1 ? fit : tex`${ratio} (${fit})`,
      source: HOLE_TABLES,
      note: hole.cracks === 1 ? undefined : 'r₂ is the ratio of two cracks to one, by distributed dislocations.',
    });
  }
  if (stripWidth(hole) < Infinity)
    (hole.inRow ? recordRowFactors : recordEdgeFactors)(hole, { c, d, fw, fwp: isLoaded ? fwp : undefined }, sheet);

  const [bearing, bypass] = [term('\\frac{S_{br}}{S}', hole.bearing), term('\\frac{S_{bp}}{S}', hole.bypass)];
  const across = term(hole.inRow ? 'p' : 'W', hole.width, 'length');
  sheet.step({
    title: `Geometry factor ${where}`,
    result: term('\\beta', holeBeta(hole, length)),
    formula: isLoaded
      ? tex`${f0} \cdot ${fw} \left(${bypass} + \frac{${d}}{2 \cdot ${across}} \cdot ${bearing}\right) + ${f1} \cdot ${fwp} \cdot ${bearing}`
      : tex`${f0} \cdot ${fw}`,
    source: HOLE_TABLES,
  });
}

interface WidthTerms {
  c: Term;
  d: Term;
  fw: Term;
  /** Absent at an open hole. */
  fwp?: Term;
}

function recordRowFactors({ width }: LoadedHole, { c, d, fw, fwp }: WidthTerms, sheet: Worksheet): void {
  const angle = term('\\theta', (Math.PI * (d.value / 2 + c.value)) / width);
  const source = basis("Westergaard's collinear cracks, checked against finite elements");
  sheet.step({
    title: 'Pitch angle, in radians',
    result: angle,
    formula: tex`\frac{\pi (${d} / 2 + ${c})}{${term('p', width, 'length')}}`,
    source,
  });
  sheet.step({ title: 'Row factor', result: fw, formula: tex`\sqrt{\frac{\tan ${angle}}{${angle}}}`, source });
  if (!fwp) return;
  sheet.step({
    title: 'Row factor for the pin load',
    result: fwp,
    formula: tex`\sqrt{\frac{2 \cdot ${angle}}{\sin(2 \cdot ${angle})}}`,
    source,
  });
}

function recordEdgeFactors(hole: LoadedHole, terms: WidthTerms, sheet: Worksheet): void {
  const { c, d, fw, fwp } = terms;
  const b = term('B', stripWidth(hole) / 2, 'length');
  const note = "B runs from the hole's center to the nearer edge.";
  const holeAngle = tex`\frac{\pi \cdot ${d}}{4 \cdot ${b}}`;
  if (hole.cracks === 2) {
    sheet.step({
      title: 'Width factor',
      result: fw,
      formula: tex`\sqrt{\sec\left(${holeAngle}\right) \sec\left(\frac{\pi (${d} / 2 + ${c})}{2 \cdot ${b}}\right)}`,
      source: basis("Newman's width factor, checked against finite elements"),
      note: 2 * b.value < hole.width ? `${note} The plate is cut to a strip of width 2B, which is conservative.` : note,
    });
  } else {
    recordOneCrackFactors(hole, terms, b, holeAngle, sheet);
  }
  if (!fwp) return;
  const share = term('\\alpha', (d.value / 2 + c.value) / b.value);
  const source = basis("Tada's strip factor for a force pair, checked against finite elements");
  sheet.step({
    title: 'Share of the way to the edge',
    result: share,
    formula: tex`\frac{${d} / 2 + ${c}}{${b}}`,
    source,
  });
  sheet.step({
    title: 'Width factor for the pin load',
    result: fwp,
    formula: tex`${fw} (1 - 0.5 \cdot ${share} + 0.957 \cdot ${share}^2 - 0.16 \cdot ${share}^3) \sqrt{\frac{\cos(\pi \cdot ${share} / 2)}{1 - ${share}}}`,
    source,
    note: 'The handbook uses fw for the pin load too, which is too low for long cracks.',
  });
}

function recordOneCrackFactors(
  hole: LoadedHole,
  { c, d, fw }: WidthTerms,
  b: Term,
  holeAngle: Formula,
  sheet: Worksheet,
): void {
  const secant = tex`\sec\left(\frac{\pi}{2} \cdot \frac{${d} + ${c}}{2 \cdot ${b} - ${c}}\right)`;
  const offset = term('\\delta', d.value / b.value - (2 * d.value) / hole.width);
  const isOffset = 2 * b.value < hole.width;
  if (isOffset) {
    sheet.step({
      title: 'Offset of the hole',
      result: offset,
      formula: tex`\frac{${d}}{${b}} - \frac{2 \cdot ${d}}{${term('W', hole.width, 'length')}}`,
      source: HOLE_TABLES,
    });
  }
  const isLarge = largeHoleFactor(hole) > 1;
  const printed = isLarge ? term('G_w', oneCrackWidthFactor(hole, c.value)) : fw;
  sheet.step({
    title: 'Width factor',
    result: printed,
    formula: isOffset ? tex`\sqrt{${secant} \frac{\sin ${offset}}{${offset}}}` : tex`\sqrt{${secant}}`,
    source: HOLE_TABLES,
    note: "B runs from the hole's center to the nearer edge, toward which the crack grows.",
  });
  if (!isLarge) return;
  sheet.step({
    title: 'Width factor, raised for a large hole',
    result: fw,
    formula: tex`${printed} \sqrt{${term('k', Math.cos((Math.PI / 2) * SMALL_HOLE))} \cdot \sec\left(${holeAngle}\right)}`,
    source: basis("Newman's term for the hole, checked against finite elements"),
    note: `The handbook's factor is too low for a hole wider than ${100 * SMALL_HOLE}% of 2B. k makes the two agree there.`,
  });
}
