/** Copies an aircraft's type and the office's standards into a case, each value with its origin. */
import type { OriginHeading } from '../case/origin-schema.ts';
import { type Draft, withOrigin } from '../case/origins.ts';
import { CASE_FIELDS } from '../case/schema.ts';
import { convertAll } from '../fields/convert.ts';
import { applies, fieldsAlong, fieldTree } from '../fields/field-tree.ts';
import { isRecord, parentOf, valueAt, withValue } from '../fields/paths.ts';
import type { UnitSystem } from '../fields/units.ts';
import { DEFAULT_METHOD } from '../inspection/detectable-sizes.ts';
import { type AircraftType, aircraftTypeSchema } from './aircraft-type.ts';
import { type Standards, standardsSchema } from './standards.ts';

/** What the office brings to a repair on one aircraft. */
export interface OfficeData {
  type?: AircraftType;
  standards?: Standards;
}

const [TYPE_FIELDS, STANDARDS_FIELDS] = [fieldTree(aircraftTypeSchema), fieldTree(standardsSchema)];

export function typeInUnits(type: AircraftType, units: UnitSystem): AircraftType {
  return { ...convertAll(TYPE_FIELDS, type, type.units, units), units };
}

export function standardsInUnits(standards: Standards, units: UnitSystem): Standards {
  return { ...convertAll(STANDARDS_FIELDS, standards, standards.units, units), units };
}

export function withOffice(draft: Draft, { type, standards }: OfficeData): Draft {
  const units = draft.units === 'si' ? 'si' : 'us';
  const typed = type ? withType(draft, typeInUnits(type, units)) : draft;
  return standards ? withStandards(typed, standardsInUnits(standards, units)) : typed;
}

/** Whether this kind of repair and loading has the field, with the options chosen. */
function hasField(draft: Draft, path: string): boolean {
  const trail = fieldsAlong(CASE_FIELDS, draft, path);
  const [field, siblings] = [trail.at(-1), valueAt(draft, parentOf(path))];
  return !!field && trail.length === path.split('.').length && applies(field, isRecord(siblings) ? siblings : {});
}

function copied(draft: Draft, heading: OriginHeading, values: Record<string, unknown>): Draft {
  const given = Object.entries(values).filter(([path, value]) => value !== undefined && hasField(draft, path));
  const filled = given.reduce((next, [path, value]) => withValue(next, path, value), draft);
  return withOrigin(filled, heading, Object.keys(Object.fromEntries(given)));
}

function under(path: string, values: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [`${path}.${key}`, value]));
}

function countsFlights({ loading }: Draft): boolean {
  const kind = valueAt(loading, 'kind');
  if (kind === 'sequence') return valueAt(loading, 'flightsPerBlock') !== undefined;
  return kind !== 'usage' && kind !== 'matched';
}

function withType(draft: Draft, type: AircraftType): Draft {
  const { name, source, certification } = type;
  const side = valueAt(draft, 'inspection.side');
  const own = certification ? withValue(draft, 'loading.pressureFactor', undefined) : draft;
  return copied(
    own,
    { from: 'type', name, source },
    {
      certification,
      ...(valueAt(draft, 'loading.kind') === 'pressure' && {
        'loading.radius': type.radius,
        'loading.differential': type.differential,
        'loading.maxDifferential': type.maxDifferential,
        'loading.reliefPressure': type.reliefPressure,
        'loading.reliefFactor': type.reliefFactor,
        'loading.bendingStress': type.bendingStress,
        'loading.limitBendingStress': type.limitBendingStress,
      }),
      ...(countsFlights(draft) && {
        'inspection.designGoal': type.designGoal,
        'inspection.hoursPerFlight': type.hoursPerFlight,
        'inspection.zonalInterval': { outside: type.zonalOutside, inside: type.zonalInside }[String(side)],
      }),
    },
  );
}

function withStandards(draft: Draft, { factors, sizes = [], details }: Standards): Draft {
  const from = (name: string, source: string): OriginHeading => ({ from: 'standard', name, source });
  let next = draft;
  if (factors) {
    const { source, goalShare, ...rest } = factors;
    const hasGoal = valueAt(draft, 'inspection.designGoal') !== undefined;
    next = copied(
      next,
      from('Scatter factors', source),
      under('inspection', { ...rest, ...(hasGoal && { goalShare }) }),
    );
  }
  for (const { method, size, coverLimit, source } of sizes) {
    // The size of the chosen method would stand before the office's.
    if (method === (valueAt(next, 'inspection.method') ?? DEFAULT_METHOD))
      next = withValue(withValue(next, 'inspection.detectable', undefined), 'inspection.detectableSource', undefined);
    next = copied(
      next,
      from('Detectable sizes', source),
      under('inspection', { [`sizes.${method}`]: size, coverLimit }),
    );
  }
  if (!details) return next;
  const { source, ...limits } = details;
  return copied(next, from('Fastener layout limits', source), under('repair.detailLimits', limits));
}

/** The geometry alone, in the group of stiffeners at `path`. What was entered for other members goes. */
export function withStiffeners(draft: Draft, path: string, type: AircraftType, members: 'frames' | 'stringers'): Draft {
  const { name, source, [members]: geometry } = typeInUnits(type, draft.units === 'si' ? 'si' : 'us');
  const member = members === 'frames' ? 'frame' : 'stringer';
  const next = withValue(draft, path, { member, center: valueAt(draft, `${path}.center`), fastener: {} });
  return copied(next, { from: 'type', name, source }, under(path, geometry ?? {}));
}
