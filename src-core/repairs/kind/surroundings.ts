/** What any case tells of the structure around its repair: which way the fuselage runs, and the stiffeners. */
import type { Stiffeners } from '../../fracture/stiffened/schema.ts';
import type { PlanAxis, PlanView } from '../../presentation/shop/plan-view.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { RepairCase } from './input.ts';

const MEMBERS = { frame: 'Frame', strap: 'Tear strap', stringer: 'Stringer' };

const stiffenersOf = (repair: object): Stiffeners | undefined => (repair as { stiffeners?: Stiffeners }).stiffeners;

/** The plan's axis that runs along the fuselage. Hoop stress and frames run around it. */
export function axialOf({ loading, repair }: RepairCase): PlanAxis | undefined {
  if (loading.kind === 'pressure') return loading.direction === 'hoop' ? 'y' : 'x';
  return stiffenersOf(repair)?.member === 'frame' ? 'y' : undefined;
}

export function inSurroundings(view: PlanView, input: RepairCase, sheet: Worksheet): PlanView {
  const stiffeners = stiffenersOf(input.repair);
  return {
    ...view,
    axial: axialOf(input),
    stiffeners: stiffeners && {
      name: stiffeners.member ? MEMBERS[stiffeners.member] : 'Stiffener',
      spacing: sheet.show(stiffeners.spacing, 'length'),
      place: view.isCentered ? (stiffeners.center === 'none' ? 'beside' : 'through') : undefined,
    },
  };
}
