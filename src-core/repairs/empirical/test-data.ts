/** Inspection intervals from full-scale crack growth tests, with no stress intensity and no material data (Adams 2006). */
import { refuse } from '../../fields/problems.ts';
import { activeLevels } from '../../loading/usage.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import type { CaseOf } from '../kind/input.ts';
import { defineKind } from '../kind/repair-kind.ts';
import { checkSegments, rateRange, segmentsIn } from './data/growth-equation.ts';
import { type Empirical, empiricalSchema } from './data/schema.ts';
import { drawTestedPart } from './drawing.ts';
import { testFindings } from './findings.ts';
import { evaluateTests, type TestProgramme } from './fitting/test-programme.ts';
import { recordTestInputs } from './record-inputs.ts';
import { recordTests } from './record-tests.ts';
import { recordServiceLife, serviceCrack } from './service-life.ts';
import { LEAST_LIFE_FACTOR, warnOfMargins, warnOfService, warnOfTests } from './warnings.ts';
import { testedWorkshop } from './workshop.ts';

export const testData = defineKind({
  schema: empiricalSchema,
  summary: 'Inspection intervals from crack growth tests of the part itself, for any usage spectrum.',
  starter: 'adams-specimens',
  fromTestData: true,
  assess(input, sheet) {
    const { repair, loading, crack } = input;
    if (loading.kind !== 'usage') refuse('loading.kind', 'must be "usage": crack test data go with a usage spectrum');
    const levels = activeLevels(loading.levels, 'loading.levels');
    checkUnusedInputs(input, sheet);
    if (repair.segments) checkSegments(repair.segments, 'repair.segments');

    const programme = evaluateTests(repair, sheet);
    const segments =
      repair.segments ??
      programme?.pooled.segments ??
      refuse('repair.specimens', 'import at least one specimen, or give the baseline by hand (segments)');
    const service = { segments, levels, from: crack.initial, to: endLength(crack, programme, sheet) };
    const history = serviceCrack(service);
    if (!(history.cycles > 0 && history.cycles < Infinity))
      refuse(
        'loading.levels',
        'with these constants the life is beyond the range of numbers; check F and the parameter',
      );

    if (programme) {
      recordTests(programme, sheet);
      warnOfTests(programme, sheet);
    }
    recordServiceLife(service, repair.segments !== undefined, sheet);
    if (programme) recordTestInputs(programme.specimens, sheet);
    warnOfService(service, programme, sheet);
    warnOfMargins(service, programme?.specimens ?? [], input.inspection ?? {}, sheet);
    sheet.warn(
      `The interval holds only if the part carries its limit load with a crack of ${sheet.show(service.to, 'length')}. That end length is taken as critical, and was not checked.`,
      { advice: 'Show that separately, or enter a final size that the part is shown to hold.', path: 'crack.final' },
    );
    const [leastRate, greatestRate] = rateRange(segments, levels, service.from, service.to).map((rate) =>
      sheet.out(rate, 'rate'),
    );
    return {
      findings: {
        segments: segmentsIn(segments, sheet.units),
        leastRate,
        greatestRate,
        ...(programme && testFindings(programme, sheet)),
      },
      cracks: [history],
      cyclesPerFlight: loading.cyclesPerFlight,
      cyclesPerHour: loading.cyclesPerHour,
      testedOverPredicted: programme?.scatter?.ratios,
      leastRepeatFactor: LEAST_LIFE_FACTOR,
      workshop: () => testedWorkshop(service.to, sheet),
      drawings: [drawTestedPart(service, programme?.members ?? [], sheet)],
    };
  },
});

function checkUnusedInputs(
  { repair, material, loading, crack, inspection }: CaseOf<Empirical>,
  sheet: Worksheet,
): void {
  if ((crack.shape ?? 'through') !== 'through')
    refuse('crack.shape', 'must be through or empty: with test data, the crack has the shape that it had in the tests');
  if (crack.baselineInitial !== undefined)
    refuse('crack.baselineInitial', 'does not apply: test data are not compared with unrepaired structure');
  if (crack.longest !== undefined) refuse('crack.longest', 'does not apply: with test data, give the final size');
  if (loading.kind === 'usage' && loading.cyclesPerHour !== undefined && inspection?.hoursPerFlight !== undefined)
    refuse('inspection.hoursPerFlight', 'must be empty, since the usage gives cycles per hour');
  if (material)
    sheet.warn('The material has no effect on the figures: it is not used, since the tests stand for it.', {
      advice: 'Remove it from the case file.',
    });
  if (!repair.specimens?.length && Object.keys(repair.fit ?? {}).length > 0)
    refuse('repair.fit', 'needs specimens to fit');
  if (!repair.source)
    sheet.warn('The life cannot be traced: no test report is named as the source of the data.', {
      advice: 'Enter the test report.',
      path: 'repair.source',
    });
}

function endLength(
  { initial, final }: CaseOf<Empirical>['crack'],
  programme: TestProgramme | undefined,
  sheet: Worksheet,
): number {
  const shortestEnd = programme && Math.min(...programme.members.map(({ to }) => to));
  const end = sheet.assume('crack.final', final, {
    value:
      final ??
      shortestEnd ??
      refuse('crack.final', 'is required: without specimens, nothing says where the part fails'),
    reason: 'The shortest last reading among the pooled specimens.',
  });
  if (end <= initial) refuse('crack.initial', `must be less than the end length, ${sheet.show(end, 'length')}`);
  return end;
}
