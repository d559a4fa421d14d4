/** A case's stiffeners with every default settled, and the refusal of those that cannot be built. */
import { refuse } from '../../fields/problems.ts';
import type { Loading } from '../../loading/schema.ts';
import type { Service } from '../../loading/service.ts';
import { swiftFlexibility } from '../../materials/rivet-flexibility.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { Shell } from '../bulging.ts';
import { type Panel, stiffenerPlaces } from './panel.ts';
import type { Stiffeners } from './schema.ts';

/** A skin with a crack that could meet stiffeners. */
export interface StiffenedSkin {
  /** The case's `repair.stiffeners`. */
  stiffeners?: Stiffeners;
  loading: Loading;
  thickness: number;
  /** Of the skin, with the crack in its middle. Omitted, it is endless. */
  width?: number;
  /** Where the crack bulges. */
  shell?: Shell;
  /** The flaw may as well be in a bay as at an intact stiffener, as in a row of holes that crosses one. */
  startsAnywhere?: boolean;
}

export interface Structure {
  given: Stiffeners;
  panel: Panel;
  shell?: Shell;
  restrainsBulging: boolean;
  /** A stress on the stiffener's gross area, and a load on one rivet. */
  stiffenerStrength: number;
  rivetStrength: number;
}

const PATH = 'repair.stiffeners';
/** ksi, of a driven 2117 (AD) rivet. */
const RIVET_SHEAR = 30;
const BEARING_OVER_YIELD = 1.5;
const MOST_PITCHES_A_BAY = 500;
/** Of the skin's section in one bay. A heavier member is a slip of units. */
const HEAVIEST = 20;

export function structureOf(given: Stiffeners, skin: StiffenedSkin, service: Service, sheet: Worksheet): Structure {
  const { thickness, width = Infinity, shell } = skin;
  const { material } = service;
  const { spacing, area, center, fastener } = given;
  const { diameter, pitch } = fastener;
  checkMember(given, skin.loading);
  const modulus = sheet.assume(`${PATH}.modulus`, given.modulus, { value: material.modulus, reason: "The skin's." });
  const rows = sheet.assume(`${PATH}.fastener.rows`, fastener.rows, { value: 1, reason: 'A single row.' });
  checkSizes(given, rows, thickness, sheet);
  const flexibility = swiftFlexibility(fastener, material.modulus, [
    { thickness, modulus: material.modulus },
    { thickness: given.thickness, modulus },
  ]);
  const panel: Panel = {
    thickness,
    modulus: material.modulus,
    width,
    spacing,
    center,
    stiffener: { modulus, area, effectiveArea: effectiveAreaOf(given, sheet) },
    rivet: { diameter, pitch, rows, flexibility },
  };
  if (stiffenerPlaces(panel).length === 0)
    refuse(
      `${PATH}.spacing`,
      `must be less than the width, ${sheet.show(width, 'length')}, for a stiffener to lie on it`,
    );
  if (given.restrainsBulging && !shell)
    sheet.warn(
      'The figures gain nothing from the credit for frames that restrain bulging, since this crack does not bulge.',
      { advice: 'Clear the credit.', path: `${PATH}.restrainsBulging` },
    );

  return {
    given,
    panel,
    shell,
    restrainsBulging: Boolean(shell && given.restrainsBulging),
    stiffenerStrength: sheet.assume(`${PATH}.strength`, given.strength, {
      value: material.yield,
      reason: "The skin's yield strength.",
    }),
    rivetStrength: sheet.assume(`${PATH}.fastener.strength`, fastener.strength, {
      value: Math.min(
        (RIVET_SHEAR * Math.PI * diameter ** 2) / 4,
        BEARING_OVER_YIELD * material.yield * diameter * Math.min(thickness, given.thickness),
      ),
      reason: `The lesser of an AD rivet's shear and bearing at ${BEARING_OVER_YIELD} times the skin's yield strength. A countersunk rivet in thin skin holds less.`,
    }),
  };
}

function checkMember({ member }: Stiffeners, loading: Loading): void {
  if (loading.kind !== 'pressure' || member === undefined) return;
  if (loading.direction === 'hoop' && member === 'stringer')
    refuse(`${PATH}.member`, 'must be frames or tear straps: stringers do not cross a crack that hoop stress drives');
  if (loading.direction !== 'hoop' && member !== 'stringer')
    refuse(`${PATH}.member`, 'must be stringers: nothing else crosses a crack that longitudinal stress drives');
}

function checkSizes(given: Stiffeners, rows: number, skin: number, sheet: Worksheet): void {
  const { spacing, area, thickness, fastener } = given;
  const length = (size: number): string => sheet.show(size, 'length');
  const holes = rows * fastener.diameter;
  if (fastener.pitch <= fastener.diameter)
    refuse(`${PATH}.fastener.pitch`, `must be greater than the rivet's diameter, ${length(fastener.diameter)}`);
  if (spacing <= 2 * holes) refuse(`${PATH}.spacing`, `must be greater than ${length(2 * holes)}, to hold the rivets`);
  if (spacing > MOST_PITCHES_A_BAY * fastener.pitch)
    refuse(`${PATH}.spacing`, `must be at most ${MOST_PITCHES_A_BAY} rivet pitches`);
  if (area <= holes * thickness)
    refuse(
      `${PATH}.area`,
      `must be greater than what the rivet holes take from the flange, ${sheet.show(holes * thickness, 'area')}`,
    );
  if (area > HEAVIEST * spacing * skin)
    refuse(
      `${PATH}.area`,
      `must be at most ${HEAVIEST} times the skin's section in one bay, ${sheet.show(HEAVIEST * spacing * skin, 'area')}`,
    );
}

/** A load on the flange bends the section as well as stretching it. */
function effectiveAreaOf({ area, offset: given, inertia }: Stiffeners, sheet: Worksheet): number {
  const offset = sheet.assume(`${PATH}.offset`, given, {
    value: 0,
    reason: "A bar in the skin's plane, as a strap is. A deep section bends, and holds the crack less.",
  });
  if (offset === 0) return area;
  return area / (1 + (area * offset ** 2) / (inertia ?? refuse(`${PATH}.inertia`, 'is required with an offset')));
}
