/** Static margins of an antenna's screws at ultimate load, against the user's allowables alone. */
import { showMargin } from '../../../presentation/format.ts';
import { refuse } from '../../../fields/problems.ts';
import type { LoadingOf } from '../../../loading/schema.ts';
import { leastBy } from '../../../numerics/least.ts';
import type { Point } from '../../../numerics/point.ts';
import { type Formula, tex, withSymbols } from '../../../presentation/equation.ts';
import { basis, cite } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { isNegative } from '../strength/record-strength.ts';
import { CFR_25_625 } from '../strength/rules.ts';
import { ANTENNA } from './holes.ts';
import { ultimateLoads } from './loads.ts';
import { recordScrews, type ScrewLoad } from './record-screws.ts';
import type { Antenna } from './schema.ts';
import { screwGroup } from './screw-group.ts';

const term = withSymbols({
  P_s: 'Shear load on a screw',
  P_t: 'Tension on a screw',
  'P_{su}': 'Allowable shear load on a screw',
  'P_{tu}': 'Allowable tension on a screw',
  'P_{pt}': 'Allowable pull-through load',
});

/** What the antenna is mounted on. */
export interface Mounting {
  /** A unit vector in the layout's axes. */
  forward: Point;
  /** Of the thinnest sheet at each screw. */
  thicknesses: number[];
  cabin?: LoadingOf<'pressure'>;
}

const CHECKS = {
  screwShear: 'Screw shear',
  screwTension: 'Screw tension',
  combined: 'Screw shear with tension',
  bearing: 'Bearing',
  pullThrough: 'Pull-through',
};
type CheckId = keyof typeof CHECKS;

/** In the case's units. A margin is `null` where there is no load, and absent where there is no allowable. */
export interface AntennaFindings {
  screws: ScrewLoad[];
  margins: Partial<Record<CheckId, number | null>>;
}

type Screw = ScrewLoad & { thickness: number };
/** Allowable over applied. */
type Reserve = (screw: Screw) => [value: number, formula: Formula];

const NOTES: Partial<Record<CheckId, string>> = {
  combined: "A circular interaction, with the screw's greatest shear and greatest tension together.",
  bearing: 'The thinnest sheet at the screw takes its whole shear, since the holes have clearance.',
};

function reservesOf({ allowables = {}, screws }: Antenna, fitting: number): Partial<Record<CheckId, Reserve>> {
  const { screwShear, screwTension, bearing, pullThrough } = allowables;
  const k = term('k_{fit}', fitting);
  const applied = (screw: Screw, key: keyof ScrewLoad): ReturnType<typeof term> =>
    term(key === 'shear' ? 'P_s' : 'P_t', screw[key], 'force');
  const direct = (symbol: string, allowable: number | undefined, key: keyof ScrewLoad): Reserve | undefined =>
    allowable === undefined
      ? undefined
      : (screw) => [
          allowable / (fitting * screw[key]),
          tex`\frac{${term(symbol, allowable, 'force')}}{${k} \cdot ${applied(screw, key)}}`,
        ];
  return {
    screwShear: direct('P_{su}', screwShear, 'shear'),
    screwTension: direct('P_{tu}', screwTension, 'tension'),
    combined:
      screwShear === undefined || screwTension === undefined
        ? undefined
        : (screw) => [
            1 / (fitting * Math.hypot(screw.shear / screwShear, screw.tension / screwTension)),
            tex`\frac{1}{${k} \cdot \sqrt{\left(\frac{${applied(screw, 'shear')}}{${term('P_{su}', screwShear, 'force')}}\right)^2 + \left(\frac{${applied(screw, 'tension')}}{${term('P_{tu}', screwTension, 'force')}}\right)^2}}`,
          ],
    bearing:
      bearing === undefined
        ? undefined
        : (screw) => [
            (bearing * screws.diameter * screw.thickness) / (fitting * screw.shear),
            tex`\frac{${term('F_{bru}', bearing, 'stress')} \cdot ${term('D', screws.diameter, 'length')} \cdot ${term('t', screw.thickness, 'length')}}{${k} \cdot ${applied(screw, 'shear')}}`,
          ],
    pullThrough: direct('P_{pt}', pullThrough, 'tension'),
  };
}

function refuseImpossible({ length, width, screws, connector, loads }: Antenna, sheet: Worksheet): void {
  if (screws.holeDiameter < screws.diameter)
    refuse(
      `${ANTENNA}.screws.holeDiameter`,
      `must be at least the screw's diameter, ${sheet.show(screws.diameter, 'length')}`,
    );
  const isOff = (x: number, y: number, diameter: number): boolean =>
    Math.abs(x) + diameter / 2 > length / 2 || Math.abs(y) + diameter / 2 > width / 2;
  const offBase = `lies off the antenna's base, which is ${sheet.show(length, 'length')} along x and ${sheet.show(width, 'length')} along y`;
  screws.at.forEach(({ x, y }, index) => {
    const path = `${ANTENNA}.screws.at.${index}`;
    if (isOff(x, y, screws.holeDiameter)) refuse(path, offBase);
    const other = screws.at.findIndex((each) => Math.hypot(each.x - x, each.y - y) <= screws.holeDiameter);
    if (other < index) refuse(path, `runs into screw ${other + 1}`);
  });
  if (connector && isOff(connector.x ?? 0, connector.y ?? 0, connector.diameter))
    refuse(`${ANTENNA}.connector`, offBase);
  if (loads.height === 0 && loads.drag + loads.side > 0)
    refuse(`${ANTENNA}.loads.height`, 'must be greater than 0, or the air loads would not tip the antenna');
}

export function checkAntenna(antenna: Antenna, mounting: Mounting, sheet: Worksheet): AntennaFindings {
  refuseImpossible(antenna, sheet);
  sheet.section('Antenna attachment');
  const { at } = antenna.screws;
  const group = screwGroup(
    at.map(({ x, y }) => [x, y]),
    [antenna.length, antenna.width],
  );
  const loads = recordScrews(group, ultimateLoads(antenna, mounting.forward, mounting.cabin, sheet), sheet);
  const screws = loads.map((load, index) => ({ ...load, thickness: mounting.thicknesses[index] as number }));
  sheet.table({
    title: `Ultimate loads on the screws${antenna.name ? ` of ${antenna.name}` : ''}`,
    columns: [['Screw'], ['x', 'length'], ['y', 'length'], ['Shear', 'force'], ['Tension', 'force']],
    rows: at.map(({ x, y }, index) => {
      const { shear, tension } = loads[index] as ScrewLoad;
      return [String(index + 1), x + (antenna.x ?? 0), y + (antenna.y ?? 0), shear, tension];
    }),
    note: 'The air, inertia and pressure loads act together, each in its worst sense. Preload is not counted.',
  });
  const margins = recordMargins(antenna, screws, sheet);
  sheet.warn(
    "The antenna's own loads are substantiated at its screws only. Bending of the skin and doubler between the stiffeners, vibration and fatigue from those loads were not assessed.",
  );
  return {
    screws: loads.map(({ shear, tension }) => ({
      shear: sheet.out(shear, 'force'),
      tension: sheet.out(tension, 'force'),
    })),
    margins,
  };
}

function recordMargins(antenna: Antenna, screws: Screw[], sheet: Worksheet): AntennaFindings['margins'] {
  const { source, fittingFactor, ...given } = antenna.allowables ?? {};
  const missing = (['screwShear', 'screwTension', 'bearing', 'pullThrough'] as const).filter(
    (id) => given[id] === undefined,
  );
  if (missing.length > 0)
    sheet.warn(
      `The antenna's attachment is not checked for ${missing.map((id) => CHECKS[id].toLowerCase()).join(', ')}: no allowable is given.`,
      { advice: "Enter the antenna's allowables.", path: `${ANTENNA}.allowables.${missing[0]}` },
    );
  if (missing.length === 4) return {};
  if (!source)
    sheet.warn("The antenna's margins cannot be traced: no source is given for the antenna's allowables.", {
      advice: 'Enter their source.',
      path: `${ANTENNA}.allowables.source`,
    });
  const fitting = sheet.assume(`${ANTENNA}.allowables.fittingFactor`, fittingFactor, {
    value: 1.15,
    reason: 'The usual factor for a joint that is not proved by test.',
    source: cite(CFR_25_625, '(a)'),
  });
  const reserves = reservesOf(antenna, fitting);
  const found = (Object.keys(CHECKS) as CheckId[]).flatMap((id) => {
    const reserve = reserves[id];
    if (!reserve) return [];
    const screw = leastBy(screws, (each) => reserve(each)[0]);
    const [ratio, formula] = reserve(screw);
    return { id, where: `screw ${screws.indexOf(screw) + 1}`, margin: ratio - 1, formula };
  });
  sheet.table({
    title: "Margins of safety of the antenna's attachment",
    columns: [['Check'], ['Least at'], ['Margin', 'none']],
    rows: found.map(({ id, where, margin }) => [CHECKS[id], `S${where.slice(1)}`, showMargin(margin)]),
    marked: [found.indexOf(leastBy(found, ({ margin }) => margin))],
  });
  for (const { id, where, margin, formula } of found.filter((each) => each.margin < Infinity)) {
    const title = `${CHECKS[id]}: ${where}`;
    sheet.margin(title, margin);
    sheet.step({
      title,
      result: term('MS', margin, 'margin'),
      formula: tex`${formula} - 1`,
      source: basis('Statics, with the allowables entered'),
      note: NOTES[id],
    });
    if (isNegative(margin))
      sheet.warn(
        `The antenna may come off: its margin is ${showMargin(margin)} in ${CHECKS[id].toLowerCase()}, at ${where}.`,
        { level: 'critical', advice: 'Use stronger or more screws, or a thicker doubler.', path: `${ANTENNA}.screws` },
      );
  }
  return Object.fromEntries(found.map(({ id, margin }) => [id, margin < Infinity ? margin : null]));
}
