/** The shortest dish or scallop that removes the damage and meets a requirement, and the depth that each length allows. */
import { group, list, positive } from '../../../fields/fields.ts';
import { InputError, refuse } from '../../../fields/problems.ts';
import type { Point } from '../../../numerics/point.ts';
import { logSpaced } from '../../../numerics/spacing.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { defineStudy, type Proposal } from '../../kind/study.ts';
import {
  damageDepthField,
  describeRequirement,
  isMet,
  lastMet,
  requirementShape,
  roundLengths,
  type Trial,
  TRIAL_COLUMNS,
  trialCells,
  trialDetail,
  tryBlend,
  warnOfFormula,
} from '../common/requirement.ts';
import { familyOf } from './families.ts';
import { scallopRadius } from '../common/blend-section.ts';

const LONGEST_PER_DEPTH = 100;
const SHALLOWEST_PER_LENGTH = 1 / 2000;
const LADDER_STEPS = 5;
const CHART_LENGTHS = [0.25, 0.5, 1, 1.5, 2, 3];

function proposalOf(trial: Trial, depth: number, length: number, sheet: Worksheet): Proposal {
  const shown = (value: number): string => sheet.show(value, 'length');
  return {
    label: `${shown(length)} long, ${shown(depth)} deep`,
    detail: `Radius ${shown(scallopRadius(depth, length))}. ${trialDetail(trial, sheet)}`,
    case: trial.case,
  };
}

export const blendAdvisor = defineStudy({
  id: 'blendAdvisor',
  kinds: ['blend-out'],
  summary: 'The shortest dish or scallop that removes the damage and meets a life ratio or an interval.',
  schema: group(
    'Blend advisor',
    {
      damageDepth: damageDepthField,
      ...requirementShape,
      maxLength: positive('length', 'Maximum length', 'The longest blend that there is room for.').optional(),
    },
    { seed: { lifeRatio: 0.8 } },
  ),
  run(input, options, context) {
    const { sheet } = context;
    const shown = (value: number): string => sheet.show(value, 'length');
    const wanted = describeRequirement(options, 'blendAdvisor', sheet);
    const family = familyOf(input, sheet);
    const { noun, shared } = family;
    warnOfFormula(family.repair, sheet);
    const depth = options.damageDepth ?? family.depth;
    const [shortest, greatest] = family.lengthsAt(depth);
    const tooDeep = family.misfit(depth, shortest);
    if (tooDeep) refuse('studies.blendAdvisor.damageDepth', tooDeep);
    const room = sheet.assume('studies.blendAdvisor.maxLength', options.maxLength, {
      value: Math.max(LONGEST_PER_DEPTH * depth, noun === 'dish' ? 2 * family.length : 0),
      reason: `${LONGEST_PER_DEPTH} times the depth${noun === 'dish' ? ', or twice the present length if that is more' : ''}.`,
    });
    if (room < shortest)
      refuse(
        'studies.blendAdvisor.maxLength',
        `must be at least ${noun === 'dish' ? '' : 'twice the depth, '}${shown(shortest)}`,
      );
    const longest = Math.min(room, greatest);

    const trials = new Map<number, Trial>();
    const attempt = (length: number): Trial | InputError => {
      const trial = trials.get(length) ?? tryBlend(input, family.member(depth, length), options, context);
      if (!(trial instanceof InputError)) trials.set(length, trial);
      return trial;
    };
    const gentlest = attempt(longest);
    // Life rises with length almost everywhere. Shorter lengths are tried as well before saying that none will do.
    const ladder = logSpaced(longest, shortest, LADDER_STEPS).map((length, step) =>
      step === 0 ? length : (roundLengths(length, longest, sheet)[0] ?? longest),
    );
    const met = ladder.find((length) => isMet(attempt(length)));
    const best =
      met === undefined
        ? undefined
        : (lastMet(roundLengths(shortest, met, sheet).reverse(), attempt, sheet.progress) ?? {
            size: met,
            trial: attempt(met) as Trial,
          });

    if (best)
      sheet.note(
        `The shortest ${noun} ${shown(depth)} deep that gives ${wanted} is ${shown(best.size)} long, to two figures.${shared}`,
      );
    else {
      const reason =
        gentlest instanceof InputError
          ? 'The initial flaw does not fit in what is left.'
          : `The longest gives ${trialDetail(gentlest, sheet)}`;
      sheet.warn(
        `No ${noun} ${shown(depth)} deep and up to ${shown(longest)} long gives ${wanted} and passes the static check. ${reason}`,
        {
          level: 'critical',
          advice: 'Allow a longer blend or ask for less; otherwise the part needs reinforcing.',
          path: 'studies.blendAdvisor',
        },
      );
    }
    const tried = [...trials].sort(([a], [b]) => a - b);
    if (tried.length > 0) {
      sheet.table({
        title: 'Lengths tried',
        columns: [['Length', 'length'], ...TRIAL_COLUMNS, ['Meets it']],
        rows: tried.map(([length, trial]) => [length, ...trialCells(trial), trial.meets ? 'Yes' : 'No']),
        marked: best && [tried.findIndex(([length]) => length === best.size)],
      });
    }
    return {
      findings: { depth: sheet.out(depth, 'length'), length: best ? sheet.out(best.size, 'length') : null },
      proposals: best && [proposalOf(best.trial, depth, best.size, sheet)],
    };
  },
});

export const allowableDepth = defineStudy({
  id: 'allowableDepth',
  kinds: ['blend-out'],
  summary: 'A chart of the deepest dish or scallop that meets a life ratio or an interval, against its length.',
  schema: group(
    'Allowable blend depth',
    {
      ...requirementShape,
      lengths: list(
        positive('length', 'Length', 'The whole length of a blend.'),
        [1, 12],
        'Lengths',
        'Omitted, from a quarter to three times the present length.',
      ).optional(),
    },
    { seed: { lifeRatio: 0.8 } },
  ),
  run(input, options, context) {
    const { sheet } = context;
    const wanted = describeRequirement(options, 'allowableDepth', sheet);
    const family = familyOf(input, sheet);
    const { noun, shared } = family;
    warnOfFormula(family.repair, sheet);
    const rounded = (length: number): number => roundLengths(length, 2 * length, sheet)[0] as number;
    const lengths = (options.lengths ?? CHART_LENGTHS.map((share) => rounded(share * family.length))).toSorted(
      (a, b) => a - b,
    );

    const rows = lengths.map((length, index) => {
      const depths = roundLengths(SHALLOWEST_PER_LENGTH * length, length / 2, sheet).filter(
        (depth) => !family.misfit(depth, length),
      );
      const attempt = (depth: number): Trial | InputError =>
        tryBlend(input, family.member(depth, length), options, context);
      return { length, best: lastMet(depths, attempt, (share) => sheet.progress((index + share) / lengths.length)) };
    });
    const points = rows.flatMap(({ length, best }): Point[] => (best ? [[length, best.size]] : []));
    if (points.length === 0)
      sheet.warn(`No ${noun} of these lengths gives ${wanted} and passes the static check.`, {
        level: 'critical',
        advice: 'Try longer blends, or ask for less.',
        path: 'studies.allowableDepth',
      });
    else {
      sheet.plot({
        title: 'Allowable depth against length',
        x: { label: 'Length', quantity: 'length', min: 0 },
        y: {
          label: 'Depth',
          quantity: 'length',
          min: 0,
          max: 1.1 * Math.max(family.depth, ...points.map(([, y]) => y)),
        },
        series: [
          { label: 'Allowable', points, style: points.length > 1 ? 'line' : 'points' },
          { label: 'Present blend', style: 'points', points: [[family.length, family.depth]] },
        ],
        note: `A ${noun} on or below the line gives ${wanted}.${shared}`,
      });
    }
    sheet.table({
      title: 'Allowable depth',
      columns: [['Length', 'length'], ['Depth', 'length'], ...TRIAL_COLUMNS],
      rows: rows.map(({ length, best }) => [
        length,
        ...(best ? [best.size, ...trialCells(best.trial)] : ['none', ...TRIAL_COLUMNS.map(() => null)]),
      ]),
      note: 'Depths round down to two figures, and are tried from 1/2,000 of the length.',
    });
    const findings = rows.map(({ length, best }) => ({
      length: sheet.out(length, 'length'),
      depth: best ? sheet.out(best.size, 'length') : null,
    }));
    return { findings: { allowable: findings } };
  },
});
