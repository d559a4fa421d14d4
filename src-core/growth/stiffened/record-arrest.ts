/** Writes down whether the stiffeners hold a crack of one or two bays. */
import { SWIFT_1971 } from '../../fracture/stiffened/panel.ts';
import type { Structure } from '../../fracture/stiffened/resolve.ts';
import type { Service } from '../../loading/service.ts';
import type { Point } from '../../numerics/point.ts';
import { cite } from '../../presentation/references.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { type Arrest, arrestsOf, type Strengths } from './arrest.ts';

/** In the case's units. All are `null` where the solution or the part ends before the stiffeners. */
export interface ArrestFindings {
  holds: boolean | null;
  strength: number | null;
  governedBy: string | null;
  skinStrength: number | null;
}

const FAILURES = {
  skin: 'the skin tears on',
  'net section': 'the net section yields',
  stiffener: 'a stiffener fails',
  rivets: "a stiffener's rivets fail",
};

function nameOf({ bays, center }: Arrest): string {
  return bays === 1 ? 'one-bay crack' : `two-bay crack with the center stiffener ${center}`;
}

export function recordArrests(
  structure: Structure,
  service: Service,
  sheet: Worksheet,
): { oneBay?: ArrestFindings; twoBay?: ArrestFindings } {
  const { limitStress } = service.spectrum;
  const arrests = arrestsOf(structure, service);
  const stress = (value?: number): number | null => (value === undefined ? null : sheet.out(value, 'stress'));
  sheet.table({
    title: `Cracks that reach the stiffeners, at the limit stress of ${sheet.show(limitStress, 'stress')}`,
    columns: [
      ['Crack'],
      ['Skin alone', 'stress'],
      ['Strength', 'stress'],
      ['Set by'],
      ['Margin', 'margin'],
      ['Result'],
    ],
    rows: arrests.map(({ bays, center, peak, skinStrength, holds }) => [
      bays === 1 ? 'One bay' : `Two bays, center ${center}`,
      skinStrength ?? null,
      peak?.strength ?? null,
      peak?.governedBy ?? null,
      peak ? peak.strength / limitStress - 1 : null,
      holds === undefined ? 'Not shown' : holds ? 'Holds' : 'Does not hold',
    ]),
    note: `By the method of ${sheet.cite(cite(SWIFT_1971))}, for plain skin with no repair, holes or other cracks ahead of the tips. Rivets are elastic, which understates a strength that they set. No life or interval counts on arrest.`,
  });
  if (structure.restrainsBulging && arrests.some(({ holds }) => holds))
    sheet.warn(
      'A crack that is shown to stop at the frames may run on: its arrest rests on the bulge vanishing there, which no test here confirms. The threshold and interval do not count on arrest.',
    );
  for (const arrest of arrests) plotArrest(arrest, service, sheet);
  warnOfTwoBays(arrests.at(-1) as Arrest, structure, service, sheet);
  return Object.fromEntries(
    arrests.map(({ bays, peak, skinStrength, holds }) => [
      bays === 1 ? 'oneBay' : 'twoBay',
      {
        holds: holds ?? null,
        strength: stress(peak?.strength),
        governedBy: peak?.governedBy ?? null,
        skinStrength: stress(skinStrength),
      },
    ]),
  );
}

function warnOfTwoBays(arrest: Arrest, { panel }: Structure, { spectrum }: Service, sheet: Worksheet): void {
  const { peak, holds } = arrest;
  if (holds) return;
  const ended =
    panel.spacing < panel.width / 2
      ? "the handbook's bulging factor ends before the next stiffeners"
      : 'the part is narrower than two bays';
  const why = peak
    ? `${FAILURES[peak.governedBy]} at ${sheet.show(peak.strength, 'stress')}, below the limit stress of ${sheet.show(spectrum.limitStress, 'stress')}`
    : ended;
  sheet.warn(
    `A ${nameOf(arrest)} is not shown to hold: ${why}. The threshold and interval do not count on its arrest.`,
  );
}

function plotArrest(arrest: Arrest, { spectrum: { limitStress } }: Service, sheet: Worksheet): void {
  const { diagram, peak, runsAt, stopsAt, skinStrength = 0 } = arrest;
  const last = diagram.at(-1)?.halfLength;
  if (last === undefined) return;
  const max = Math.max(2 * limitStress, 1.3 * skinStrength);
  const curve = (of: keyof Strengths): Point[] =>
    diagram.filter((point) => point[of] < 1.5 * max).map((point) => [point.halfLength, point[of]]);
  const atLimit = (...sizes: (number | undefined)[]): Point[] =>
    sizes.flatMap((size): Point[] => (size === undefined ? [] : [[size, limitStress]]));
  const length = (size: number): string => sheet.show(size, 'length');
  const stop = stopsAt === undefined ? 'is not shown to stop' : `stops near ${length(stopsAt)}`;
  sheet.plot({
    title: `Residual strength with arrest: ${nameOf(arrest)}`,
    x: { label: 'Half length of the crack', quantity: 'length', min: 0 },
    y: { label: 'Remote stress', quantity: 'stress', min: 0, max },
    series: [
      { label: 'Skin fracture', points: curve('skin') },
      { label: 'Stiffener fails', points: curve('stiffener') },
      { label: 'Rivets fail', points: curve('rivets') },
      { label: 'Skin with no stiffeners', style: 'dashed', points: curve('unstiffened') },
      { label: 'Limit stress', style: 'dashed', points: atLimit(0, last) },
      { label: 'Strength', style: 'points', points: peak ? [[peak.halfLength, peak.strength]] : [] },
    ],
    note:
      runsAt === undefined
        ? 'At the limit stress the skin does not fracture at any length shown.'
        : `At the limit stress the crack runs from a half length near ${length(runsAt)}, and ${stop}.`,
  });
}
