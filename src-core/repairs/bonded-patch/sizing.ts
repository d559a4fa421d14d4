/** Finds the plies and overlap that give a required life with no negative margin. */
import { group, positive, whole } from '../../fields/fields.ts';
import { refuse } from '../../fields/problems.ts';
import { toInternal } from '../../fields/units.ts';
import type { Crack } from '../../fracture/crack-schema.ts';
import { TIPS } from '../../fracture/plate.ts';
import { growCrack } from '../../growth/crack-history.ts';
import { serviceOf } from '../../growth/service-of.ts';
import type { Service } from '../../loading/service.ts';
import { Worksheet } from '../../presentation/worksheet.ts';
import type { CaseOf } from '../kind/input.ts';
import { defineStudy, type Proposal, type StudyContext } from '../kind/study.ts';
import { RECOMMENDED_STIFFNESS } from './cautions.ts';
import { type Checks, checksOf, failedChecks, MARGIN_IDS, MARGIN_LABELS, marginOf } from './margins.ts';
import { stiffnessRatio } from './model/joint.ts';
import { mechanicsOf, type Patch } from './model/mechanics.ts';
import { patchOf } from './model/patch.ts';
import { describePlies, patchedCrack } from './model/patched-crack.ts';
import { type BondedPatchRepair, MAX_PLIES } from './model/schema.ts';
import { failSafeCrack, safeCycles } from './planned-cracks.ts';

interface Trial {
  patch: Patch;
  checks: Checks;
  cycles: number;
  /** What it fails, in words. */
  faults: string[];
}

const PATH = 'studies.patchSizing';
const STIFFEST_BY_DEFAULT = 2;
/** A longer overlap attracts more load, but bridges the tip nearer to the edge of the ellipse. */
const OVERLAP_MULTIPLES = [1, 1.25, 1.5, 2];
const OVERLAP_STEPS = { us: 0.05, si: 1 };

const schema = group(
  'Patch sizing',
  {
    flights: positive(
      'flights',
      'Required life',
      'The unfactored growth life while the patch stays bonded.',
    ).optional(),
    cycles: positive('cycles', 'Required life, in cycles', 'In place of flights.').optional(),
    maxPlies: whole([1, MAX_PLIES], 'Maximum plies', 'The thickest patch to try.').optional(),
  },
  { seed: { flights: 60_000 } },
);

export const patchSizing = defineStudy({
  id: 'patchSizing',
  summary: 'The fewest plies, and their overlap, that give a required patched life with no negative margin.',
  kinds: ['bonded-patch'],
  schema,
  run(anyCase, options, context) {
    const input = anyCase as CaseOf<BondedPatchRepair>;
    const { sheet } = context;
    // Refuses what the analysis itself would; its steps and defaults are in the result, not in the study.
    context.analyse(input);
    const unprinted = new Worksheet(sheet.units);
    const service = serviceOf(input, unprinted, input.repair.thickness);
    const present = patchOf(input, service, unprinted);
    const required = requiredCycles(options, service);
    const maxPlies = sheet.assume(`${PATH}.maxPlies`, options.maxPlies, {
      value: Math.min(MAX_PLIES, Math.ceil(STIFFEST_BY_DEFAULT / stiffnessRatio({ ...present, plies: 1 }))),
      reason: `Up to a stiffness ratio of ${STIFFEST_BY_DEFAULT}.`,
    });

    // Bending and load attraction grow with the plies, so life need not: every count is tried.
    const step = toInternal(OVERLAP_STEPS[sheet.units], 'length', sheet.units);
    const trials = Array.from({ length: maxPlies }, (_, index) => {
      sheet.progress(index / maxPlies);
      return bestOverlap({ ...present, plies: index + 1 }, step, required, input.crack, service);
    });
    const passing = trials.filter(({ faults }) => faults.length === 0);
    const [lightest] = passing;
    const recommended = passing.find(({ patch }) => stiffnessRatio(patch) >= RECOMMENDED_STIFFNESS);
    const chosen = [...new Set([lightest, recommended])].filter((trial) => trial !== undefined);
    recordTrials(trials, chosen, required, sheet);
    warnOfBasis(present, sheet);

    return {
      findings: {
        requiredCycles: required,
        plies: lightest?.patch.plies ?? null,
        overlap: lightest ? sheet.out(lightest.patch.overlap, 'length') : null,
      },
      proposals: chosen.map((trial) => proposalOf(trial, input, context)),
    };
  },
});

function requiredCycles({ flights, cycles }: { flights?: number; cycles?: number }, { spectrum }: Service): number {
  if (flights === undefined) return cycles ?? refuse(`${PATH}.flights`, 'is required, unless the life is in cycles');
  if (cycles !== undefined) refuse(`${PATH}.cycles`, 'cannot be given together with a life in flights');
  return flights * (spectrum.cyclesPerFlight ?? refuse(`${PATH}.flights`, 'needs a loading with flights; give cycles'));
}

function bestOverlap(patch: Patch, step: number, required: number, sizes: Crack, service: Service): Trial {
  const roundedUp = (length: number): number => step * Math.ceil(length / step - 1e-9);
  const checksAt = (overlap: number): Checks =>
    checksOf({ ...patch, overlap }, mechanicsOf({ ...patch, overlap }), service);
  // The overlap sets the load that is attracted, which sets the overlap that is needed.
  let least = step;
  while (checksAt(least).overlap.demand > least)
    least = Math.max(least + step, roundedUp(checksAt(least).overlap.demand));

  let best: Trial | undefined;
  for (const multiple of OVERLAP_MULTIPLES) {
    const sized = { ...patch, overlap: roundedUp(multiple * least) };
    const checks = checksAt(sized.overlap);
    const cycles = safeCycles(failSafeCrack(sized, growCrack(patchedCrack(sized), service, sizes), service));
    const faults = [
      ...(cycles < required ? ['life'] : []),
      ...(mechanicsOf(sized).reach <= sizes.initial ? ['bridging of the tip'] : []),
      ...failedChecks(checks).map((id) => MARGIN_LABELS[id].toLowerCase()),
    ];
    const trial = { patch: sized, checks, cycles, faults };
    if (faults.length === 0) return trial;
    if (!best || cycles > best.cycles) best = trial;
  }
  return best as Trial;
}

function recordTrials(trials: Trial[], chosen: Trial[], required: number, sheet: Worksheet): void {
  const leastMargin = ({ checks }: Trial): number =>
    Math.min(...MARGIN_IDS.filter((id) => id !== 'overlap').map((id) => marginOf(checks[id]) ?? Infinity));
  sheet.table({
    title: 'Each ply count, with its overlap',
    columns: [
      ['Plies', 'none'],
      ['Stiffness ratio', 'none'],
      ['Overlap', 'length'],
      ['Patched life', 'cycles'],
      ['Least stress margin', 'none'],
      ['Fails on'],
    ],
    rows: trials.map((trial) => [
      trial.patch.plies,
      stiffnessRatio(trial.patch),
      trial.patch.overlap,
      trial.cycles,
      Math.floor(100 * leastMargin(trial)) / 100,
      trial.faults.join(', ') || null,
    ]),
    marked: chosen.map((trial) => trials.indexOf(trial)),
    note: `The life is that of the patched plate${trials[0]?.patch.failSafe ? ', up to the crack that is critical without the patch' : ''}, and must reach ${sheet.show(required, 'cycles')}. The width of the patch is kept.`,
  });
  if (trials.length > 1) {
    sheet.plot({
      title: 'Life against plies',
      x: { label: 'Plies', quantity: 'none', whole: true },
      y: { label: 'Life', quantity: 'cycles', min: 0 },
      series: [
        { label: 'Patched', points: trials.map(({ patch, cycles }) => [patch.plies, cycles]) },
        { label: 'Required', style: 'dashed', points: [1, trials.length].map((plies) => [plies, required]) },
      ],
    });
  }
  const unchecked = MARGIN_IDS.filter((id) => trials[0]?.checks[id].capacity === undefined);
  for (const id of unchecked)
    sheet.warn(`A patch sized here may fail statically. ${MARGIN_LABELS[id]} is not checked: no allowable is given.`, {
      advice: 'Enter the allowable.',
      path: id === 'patchStrain' ? 'repair.patch.allowableStrain' : 'repair.adhesive.shearStrength',
    });
  if (chosen.length === 0) {
    sheet.warn(`No patch of up to ${trials.length} plies meets the requirement.`, {
      level: 'critical',
      advice: 'Try a wider patch, one on both sides, support against bending or a cooler cure.',
      path: 'repair.patch.width',
    });
  }
}

function warnOfBasis({ bondCredit, rose }: Patch, sheet: Worksheet): void {
  if (!bondCredit)
    sheet.note(
      'The plan takes no credit for the bond, so no patch lengthens the threshold or the interval past those of the bare plate.',
    );
  if (typeof rose?.bending === 'number')
    sheet.warn(
      `The life of another ply count may be too long: each takes the bending factor of ${sheet.show(rose.bending)} that was stated for the present patch.`,
      { advice: 'Clear it to have the factor computed for each.', path: 'repair.bendingFactor' },
    );
}

function proposalOf(
  { patch, cycles }: Trial,
  input: CaseOf<BondedPatchRepair>,
  { sheet, analyse }: StudyContext,
): Proposal {
  const { plies, overlap, span, geometry } = patch;
  const width = input.repair.patch.width ?? (span < Infinity ? TIPS[geometry] * span : undefined);
  const repair = { ...input.repair, patch: { ...input.repair.patch, plies, overlap, ...(width && { width }) } };
  const variation = { ...input, repair };
  const { threshold, repeat, unit } = analyse(variation).inspection;
  const time = (value: number | null): string => (value === null ? 'none' : sheet.show(value, unit));
  const ratio = stiffnessRatio(patch);
  const remark = ratio < RECOMMENDED_STIFFNESS ? `, below the recommended ${RECOMMENDED_STIFFNESS}` : '';
  return {
    label: `${describePlies(plies)}, overlap ${sheet.show(overlap, 'length')}`,
    detail: `Stiffness ratio ${sheet.show(ratio)}${remark}. Patched life ${sheet.show(cycles, 'cycles')}, threshold ${time(threshold)}, interval ${time(repeat)}.`,
    case: variation,
  };
}
