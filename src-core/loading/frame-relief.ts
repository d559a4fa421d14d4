/**
 * The share of pR/t that the skin of a framed cylinder keeps, by axisymmetric shell theory with a cosine series along
 * the bay. The skin (bending, axial tension and hoop stiffness) and the stringers (bending) both meet each ring frame.
 * Between two stringers the skin sags outward like a taut strip, which couples the two through a spring 12 Nθ/b².
 */
import { refuse } from '../fields/problems.ts';
import { evenlySpaced } from '../numerics/spacing.ts';
import { tex, withSymbols } from '../presentation/equation.ts';
import { basis } from '../presentation/references.ts';
import type { Worksheet } from '../presentation/worksheet.ts';

const term = withSymbols({
  h: 'Share of its swelling that the skin is held back by',
  'pR/t': 'Hoop stress without frames',
  k_f: 'Share of the hoop stress that the frames leave in the skin',
});

/** The part of a case's `repair.stiffeners` that bears on the hoop stress. */
export interface Frames {
  skinModulus: number;
  spacing: number;
  area: number;
  modulus?: number;
  stringers?: { spacing: number; inertia: number };
  axialStress?: number;
}

export interface Cylinder {
  pressure: number;
  radius: number;
  thickness: number;
}

const POISSON = 0.33;
const HARMONICS = 200;
const STATIONS = 11;
/** The spring between skin and stringers depends on the hoop load that is being found. */
const PASSES = 4;
const PATH = 'repair.stiffeners';

/** What the frames would take from the skin if they held all of it still: the rest is Poisson's contraction. */
function freeShare({ pressure, radius, thickness }: Cylinder, axialStress: number): number {
  return Math.max(0, 1 - POISSON * (0.5 + (axialStress * thickness) / (pressure * radius)));
}

/** The highest hoop stress along the bay, over pR/t. */
export function hoopRatio(cylinder: Cylinder, frames: Frames): number {
  const free = freeShare(cylinder, frames.axialStress ?? 0);
  let ratio = 1;
  for (let pass = 0; pass < PASSES; pass++) ratio = 1 - free * Math.max(0, leastHold(cylinder, frames, ratio));
  return ratio;
}

/** The least share of its free swelling that the skin is held back by, anywhere along the bay. */
function leastHold({ pressure, radius, thickness }: Cylinder, frames: Frames, ratio: number): number {
  const { spacing, stringers, skinModulus: modulus } = frames;
  const hoop = (modulus * thickness) / radius ** 2;
  const bending = (modulus * thickness ** 3) / (12 * (1 - POISSON ** 2));
  const spring = stringers ? (12 * ratio * pressure * radius) / stringers.spacing ** 2 : 0;

  // Deflection of each harmonic per unit line load at the frames: of the skin, of one by the other, of the stringers.
  const harmonics = Array.from({ length: HARMONICS }, (_, order) => {
    const square = ((2 * Math.PI * order) / spacing) ** 2;
    const weight = (order === 0 ? 1 : 2) / spacing;
    const skin = bending * square ** 2 + ((pressure * radius) / 2) * square + hoop + spring;
    if (!stringers) return { skin: weight / skin, cross: 0, beam: 0 };
    const beam = (modulus * stringers.inertia * square ** 2) / stringers.spacing + spring;
    const scale = weight / (skin * beam - spring ** 2);
    return { skin: scale * beam, cross: scale * spring, beam: scale * skin };
  });
  const ring = radius ** 2 / ((frames.modulus ?? modulus) * frames.area);
  const atFrame = (key: 'skin' | 'cross' | 'beam'): number => harmonics.reduce((sum, each) => sum + each[key], ring);
  const [skin, cross, beam] = [atFrame('skin'), atFrame('cross'), atFrame('beam')];
  const determinant = skin * beam - cross ** 2;
  const [onSkin, onStringers] = stringers
    ? [(beam - cross) / determinant, (skin - cross) / determinant]
    : [1 / skin, 0];
  const holdAt = (angle: number): number =>
    harmonics.reduce(
      (sum, each, order) => sum + (each.skin * onSkin + each.cross * onStringers) * Math.cos(order * angle),
      0,
    );
  return Math.min(...evenlySpaced(0, Math.PI, STATIONS).map(holdAt));
}

/** Gives the ratio, and writes it down as the credit that it is. */
export function recordHoopRatio(cylinder: Cylinder, frames: Frames, sheet: Worksheet): number {
  const { pressure, radius, thickness } = cylinder;
  if (frames.stringers && frames.stringers.spacing > radius / 2)
    refuse(
      `${PATH}.stringers.spacing`,
      `must be at most half the fuselage radius, ${sheet.show(radius / 2, 'length')}`,
    );
  const axialStress = sheet.assume(`${PATH}.axialStress`, frames.axialStress, {
    value: 0,
    reason: 'None, which holds only at the neutral axis of the fuselage. On the crown the frames carry less.',
  });
  const ratio = hoopRatio(cylinder, { ...frames, axialStress });
  const free = freeShare(cylinder, axialStress);
  const held = term('h', free > 0 ? (1 - ratio) / free : 0);
  const bending = tex`\frac{${term('\\sigma_b', axialStress, 'stress')}}{${term('pR/t', (pressure * radius) / thickness, 'stress')}}`;
  sheet.step({
    title: 'Credit: share of pR/t that the frames leave in the skin',
    result: term('k_f', ratio),
    formula: tex`1 - ${held} \cdot \left(1 - ${term('\\nu', POISSON)} \cdot \left(0.5 + ${bending}\right)\right)`,
    source: basis('Axisymmetric shell theory, with ring frames and smeared stringers'),
    note: `h is the least share of its swelling that the skin is held back by, anywhere along a bay.${frames.stringers ? '' : ' With no stringers given, the hold dies out close to each frame.'}`,
  });
  sheet.warn(
    `The lives are too long unless the frames are tied to the skin: they take credit for frames that carry hoop load, which leaves the skin ${sheet.show(ratio)} of pR/t. Beside a frame with no tear strap the stress can be 18% above that in mid-bay (Swift 1971).`,
    { advice: 'For a repair there, turn the credit off.', path: `${PATH}.hoopRelief` },
  );
  return ratio;
}
