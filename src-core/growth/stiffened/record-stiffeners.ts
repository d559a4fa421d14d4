/** Writes down what the stiffeners do to a crack, the loads on them, and where their credit ends. */
import { bulgingFactor } from '../../fracture/bulging.ts';
import { drawStiffeners } from '../../fracture/stiffened/draw.ts';
import { BAYS_COUNTED, SWIFT_1971 } from '../../fracture/stiffened/panel.ts';
import { bulgeShare, type Stiffening } from '../../fracture/stiffened/stiffening.ts';
import type { Service } from '../../loading/service.ts';
import { SWIFT_CONSTANTS } from '../../materials/rivet-flexibility.ts';
import type { Point } from '../../numerics/point.ts';
import { evenlySpaced } from '../../numerics/spacing.ts';
import type { Drawing } from '../../presentation/drawing.ts';
import { tex, withSymbols } from '../../presentation/equation.ts';
import { basis, cite, SWIFT_1990 } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { recordArrests } from './record-arrest.ts';

const term = withSymbols({
  A: "Constant of Swift's flexibility formula",
  B: "Bearing constant of Swift's flexibility formula",
  E_s: 'Modulus of the stiffener',
  t_s: "Thickness of the stiffener's riveted flange",
  A_s: 'Area of the stiffener',
  e: "Distance from the skin to the stiffener's centroid",
  I: 'Moment of inertia of the stiffener',
  '\\cos(\\pi x / L)': 'Share of the bulge that is left at x, between frames L apart',
  '\\beta_{B,f}': 'Bulging factor between frames',
});

/** Half lengths of the whole opening, at the start and the end of the life. */
export interface Opening {
  initial: number;
  end: number;
}

/** `findings` joins the kind's own, and `drawings` its drawings. */
export interface StiffenerRecord {
  findings: { stiffeners?: Record<string, unknown> };
  drawings: Drawing[];
}

const PLOT_POINTS = 160;
/** A credit below this changes no figure enough to warn of its error. */
const SLIGHT_CREDIT = 0.98;

/** Leaves the sheet in its own section. With no stiffening it writes and gives nothing. */
export function recordStiffeners(
  stiffening: Stiffening | undefined,
  opening: Opening,
  service: Service,
  sheet: Worksheet,
): StiffenerRecord {
  if (!stiffening) return { findings: {}, drawings: [] };
  const { sound, creditEnds, shell } = stiffening;
  const { limitStress, hoopRatio } = service.spectrum;
  // Loads are given where they last count.
  const checked = Math.min(opening.end, creditEnds.halfLength);
  sheet.section('Stiffeners');
  recordMembers(stiffening, sheet);
  recordLoads(stiffening, checked, limitStress, sheet);
  recordRestraint(stiffening, checked, sheet);
  plotFactor(stiffening, opening, sheet);
  warnOfLimits(stiffening, opening, sheet);
  const arrests = recordArrests(stiffening, service, sheet);
  const { initial } = opening;
  const stiffeners = {
    initialFactor: stiffening.factor(initial),
    initialBulging:
      shell && bulgingFactor(shell, initial) * (initial < creditEnds.halfLength ? sound.restraint(initial) : 1),
    hoopRatio,
    creditEnds: { ...creditEnds, halfLength: sheet.out(creditEnds.halfLength, 'length') },
    stiffenerStress: sheet.out(limitStress * sound.stiffenerStress(checked), 'stress'),
    rivetLoad: sheet.out(limitStress * sound.rivetLoad(checked), 'force'),
    ...arrests,
  };
  return { findings: { stiffeners }, drawings: [drawStiffeners(stiffening, initial, opening.end, sheet)] };
}

/** For a repair that has fatigue lives or static margins besides its crack. */
export function warnOfBrokenStiffener(stiffening: Stiffening | undefined, sheet: Worksheet): void {
  if (stiffening?.panel.center === 'broken')
    sheet.warn(
      "The repair may be weaker than shown: the broken stiffener's load is put on the skin's lead crack alone. It is not in any fatigue life, static margin or fastener load, or in other cracks.",
    );
}

function recordMembers({ panel, given }: Stiffening, sheet: Worksheet): void {
  const { stiffener, rivet } = panel;
  const { a, b } = SWIFT_CONSTANTS[given.fastener.material];
  const [e, bearing] = [term('E', panel.modulus, 'stress'), term('B', b)];
  sheet.step({
    title: "Flexibility of a stiffener's rivet",
    result: term('f', rivet.flexibility, 'flexibility'),
    formula: tex`\frac{${term('A', a)}}{${e} \cdot ${term('D', rivet.diameter, 'length')}} + \frac{${bearing}}{${e} \cdot ${term('t', panel.thickness, 'length')}} + \frac{${bearing}}{${term('E_s', stiffener.modulus, 'stress')} \cdot ${term('t_s', given.thickness, 'length')}}`,
    source: cite(SWIFT_1990, 'eq. 2'),
  });
  if (!given.offset || !given.inertia) return;
  const area = term('A_s', stiffener.area, 'area');
  sheet.step({
    title: 'Effective area of a stiffener that bends',
    result: term('A_e', stiffener.effectiveArea, 'area'),
    formula: tex`\frac{${area}}{1 + ${area} \cdot ${term('e', given.offset, 'length')}^2 / ${term('I', given.inertia, 'inertia')}}`,
    source: basis('A beam that is loaded on its flange and free to bend'),
  });
}

function recordLoads(stiffening: Stiffening, halfLength: number, limit: number, sheet: Worksheet): void {
  const { sound, creditEnds, stiffenerStrength, rivetStrength } = stiffening;
  const row = (
    name: string,
    load: number,
    strength: number,
    quantity: 'stress' | 'force',
  ): (string | number | null)[] => [
    name,
    sheet.show(load, quantity),
    sheet.show(strength, quantity),
    load > 0 ? strength / load - 1 : null,
  ];
  const where = halfLength < creditEnds.halfLength ? 'the end of the life' : 'where the credit ends';
  sheet.table({
    title: `Intact stiffeners at the limit stress, with a half crack of ${sheet.show(halfLength, 'length')} (${where})`,
    columns: [['Highest'], ['Applied'], ['Strength'], ['Margin', 'margin']],
    rows: [
      row('Stiffener stress', limit * sound.stiffenerStress(halfLength), stiffenerStrength, 'stress'),
      row('Load on one rivet', limit * sound.rivetLoad(halfLength), rivetStrength, 'force'),
    ],
    note: "What the crack adds to each is multiplied by the bulging and width factors. A broken stiffener's rivets are taken to hold, which is the worse for the skin.",
  });
}

function recordRestraint(stiffening: Stiffening, halfLength: number, sheet: Worksheet): void {
  const { shell, restrainsBulging, sound } = stiffening;
  if (!shell || !restrainsBulging) return;
  const unstiffened = bulgingFactor(shell, halfLength);
  sheet.step({
    title: `Credit: bulging between frames, at a half crack of ${sheet.show(halfLength, 'length')}`,
    result: term('\\beta_{B,f}', unstiffened * sound.restraint(halfLength)),
    formula: tex`1 + (${term('\\beta_B', unstiffened)} - 1) \cdot ${term('\\cos(\\pi x / L)', bulgeShare(stiffening, halfLength))}`,
    source: basis("Swift's cosine, as commonly quoted"),
    note: 'L is the span between intact frames, and x runs from its middle to the tip.',
  });
  sheet.warn(
    "The life and interval are too long unless the frames are tied to the skin: they take credit for frames that restrain bulging. Swift's cosine, which gives that credit, has not been checked against its source.",
    { advice: 'For frames that float, turn the credit off.', path: 'repair.stiffeners.restrainsBulging' },
  );
}

function plotFactor({ sound, factor, panel, restrainsBulging }: Stiffening, { end }: Opening, sheet: Worksheet): void {
  const last = Math.min(sound.reach, Math.max(1.2 * end, 1.4 * panel.spacing));
  const curve = (of: (halfLength: number) => number): Point[] =>
    evenlySpaced(0, last, PLOT_POINTS).map((halfLength) => [halfLength, of(halfLength)]);
  sheet.plot({
    title: 'Stress intensity with the stiffeners, over that without',
    x: { label: 'Half length of the crack', quantity: 'length', min: 0 },
    y: { label: 'Factor on K', quantity: 'none', min: 0 },
    series: [
      { label: restrainsBulging ? 'As used, with restrained bulging' : 'As used', points: curve(factor) },
      { label: 'Flat, if stiffeners and rivets held', style: 'dashed', points: curve(sound.beta) },
      { label: 'End of the life', style: 'points', points: end <= last ? [[end, factor(end * (1 - 1e-9))]] : [] },
    ],
    note: `By displacement compatibility (${sheet.cite(cite(SWIFT_1971))}): at each rivet the skin moves as far as the stiffener plus the rivet's slip.`,
  });
}

function warnOfLimits(stiffening: Stiffening, { end }: Opening, sheet: Worksheet): void {
  const { creditEnds, breaksAt, given, sound } = stiffening;
  const past = (halfLength: number): string => `past a half crack of ${sheet.show(halfLength, 'length')}`;
  const isReached = (halfLength: number): boolean => halfLength <= end * (1 + 1e-6);
  if (breaksAt === 0)
    sheet.warn('The stiffeners fail at the limit stress even with no crack, so all are taken as broken.', {
      level: 'critical',
      advice: 'Check their strength and modulus.',
      path: 'repair.stiffeners.strength',
    });
  else if (isReached(breaksAt))
    sheet.warn(
      `The stiffeners do not hold a long crack: one fails at the limit stress ${past(breaksAt)}, and from there they are taken as broken.`,
    );
  if (isReached(creditEnds.halfLength) && creditEnds.cause === 'rivets')
    sheet.warn(
      `The stiffeners do not hold a long crack: a rivet fails at the limit stress ${past(creditEnds.halfLength)}, and from there they earn no credit.`,
    );
  if (
    isReached(creditEnds.halfLength) &&
    creditEnds.cause === 'end' &&
    creditEnds.halfLength > (BAYS_COUNTED - 0.01) * given.spacing
  )
    sheet.warn(
      `The life errs short: the stiffeners earn no credit ${past(creditEnds.halfLength)}, where their solution ends.`,
    );
  const credited = evenlySpaced(0, Math.min(end, creditEnds.halfLength), PLOT_POINTS);
  if (given.member !== 'strap' && !given.offset && credited.some((size) => sound.beta(size) < SLIGHT_CREDIT))
    sheet.warn(
      "The life may be too long: the stiffeners are taken as bars in the skin's plane. Past a hat section that gives a stress intensity up to 10% below Swift's, and a frame on clips holds less still.",
      { advice: 'Enter the offset of the centroid and the moment of inertia.', path: 'repair.stiffeners.offset' },
    );
}
