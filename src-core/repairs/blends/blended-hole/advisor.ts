/** The radius that serves a damaged hole best, among single-arc and multi-arc blends. */
import { group, positive } from '../../../fields/fields.ts';
import { InputError } from '../../../fields/problems.ts';
import { fromInternal, toInternal } from '../../../fields/units.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { CaseOf } from '../../kind/input.ts';
import { defineStudy } from '../../kind/study.ts';
import {
  damageDepthField,
  describeRequirement,
  requirementShape,
  type Trial,
  TRIAL_COLUMNS,
  trialCells,
  trialDetail,
  tryBlend,
  warnOfFormula,
} from '../common/requirement.ts';
import { bestMultiArc, RADIANS_PER_DEGREE } from './burchill-heller.ts';
import type { BlendedHoleRepair } from './schema.ts';

/** In hole radii and degrees: the paper's ranges. */
const SINGLE_ARCS = [0.7, 0.8, 0.9, 1];
const HALF_ANGLES = [20, 25, 30, 35];
const EQUAL_LIFE = 0.99;

type Candidate = BlendedHoleRepair & { blendRadius: number };

interface Tried {
  repair: Candidate;
  trial: Trial;
}

function candidatesOf(present: BlendedHoleRepair, depth: number, greatest: number, { units }: Worksheet): Candidate[] {
  const { multiArc, ...base } = { ...present, depth };
  const { holeRadius, sides, curvedEdge } = base;
  const rounded = (radius: number): number =>
    toInternal(Number(fromInternal(radius, 'length', units).toPrecision(3)), 'length', units);
  const radii = new Set(SINGLE_ARCS.map((share) => Math.min(share * holeRadius, greatest)));
  const singleArcs = [...radii].map((blendRadius) => ({ ...base, blendRadius }));
  const multiArcOf = (angle: number, blendedSides: number): Candidate => ({
    ...base,
    sides: blendedSides,
    blendRadius: rounded(
      holeRadius * bestMultiArc({ depth: depth / holeRadius, sides: blendedSides }, angle * RADIANS_PER_DEGREE).radius,
    ),
    multiArc: { angle, transitionRadius: holeRadius / 2 },
  });
  // The unblended side limits a one-sided multi-arc blend, so blending that side too is worth a trial.
  const bothSides = sides === 1 && !curvedEdge ? [multiArcOf(Math.max(...HALF_ANGLES), 2)] : [];
  const multiArcs = [...HALF_ANGLES.map((angle) => multiArcOf(angle, sides)), ...bothSides];
  return [...singleArcs, ...multiArcs.filter(({ blendRadius }) => blendRadius <= greatest)];
}

function shapeOf({ multiArc, sides }: Candidate): string {
  return `${multiArc ? `Multi-arc over ±${multiArc.angle}°` : 'Single arc'}, ${sides === 1 ? 'one side' : 'both sides'}`;
}

/** A long crack hardly feels the radius, so among lives that are as good as equal the lowest Kt wins. */
function bestOf(tried: Tried[]): Tried | undefined {
  const lifeOf = ({ trial }: Tried): number => trial.result.life.cycles ?? Infinity;
  const ktOf = ({ trial }: Tried): number => trial.result.repair.peakKt as number;
  const longest = Math.max(...tried.map(lifeOf));
  return tried.filter((each) => lifeOf(each) >= EQUAL_LIFE * longest).sort((a, b) => ktOf(a) - ktOf(b))[0];
}

export const holeAdvisor = defineStudy({
  id: 'holeAdvisor',
  kinds: ['blended-hole'],
  summary: 'The blend radius that removes the damage and gives the longest life, against a life ratio or an interval.',
  schema: group(
    'Blend radius advisor',
    {
      damageDepth: damageDepthField,
      ...requirementShape,
      maxRadius: positive('length', 'Maximum radius', 'The largest blend radius that can be made.').optional(),
    },
    { seed: { lifeRatio: 0.8 } },
  ),
  run(input, options, context) {
    const { sheet } = context;
    const shown = (value: number): string => sheet.show(value, 'length');
    const wanted = describeRequirement(options, 'holeAdvisor', sheet);
    const present = (input as CaseOf<BlendedHoleRepair>).repair;
    warnOfFormula(present, sheet);
    const depth = options.damageDepth ?? present.depth;
    const candidates = candidatesOf(present, depth, options.maxRadius ?? Infinity, sheet);
    const tried = candidates.flatMap((repair, index): Tried[] => {
      sheet.progress(index / candidates.length);
      const trial = tryBlend(input, repair, options, context);
      return trial instanceof InputError ? [] : [{ repair, trial }];
    });

    const met = tried.filter(({ trial }) => trial.meets);
    const [best, nearest] = [bestOf(met), bestOf(tried)];
    if (best)
      sheet.note(
        `The best blend ${shown(depth)} deep that gives ${wanted} has a radius of ${shown(best.repair.blendRadius)}: ${shapeOf(best.repair).toLowerCase()}.`,
      );
    else {
      const reason = nearest
        ? `The best gives ${trialDetail(nearest.trial, sheet)}`
        : 'None of them fits this hole and part with room for the initial flaw.';
      sheet.warn(
        `No blend ${shown(depth)} deep among those tried gives ${wanted} and passes the static check. ${reason}`,
        {
          level: 'critical',
          advice: 'Allow a greater radius or ask for less; otherwise the part needs reinforcing.',
          path: 'studies.holeAdvisor',
        },
      );
    }
    if (nearest) {
      sheet.table({
        title: 'Blends tried',
        columns: [['Shape'], ['Radius', 'length'], ...TRIAL_COLUMNS, ['Meets it']],
        rows: tried.map(({ repair, trial }) => [
          shapeOf(repair),
          repair.blendRadius,
          ...trialCells(trial),
          trial.meets ? 'Yes' : 'No',
        ]),
        marked: best && [tried.indexOf(best)],
        note: "The best has the lowest Kt of those within 1% of the longest life. Kt is the peak anywhere round the hole. Each multi-arc blend has Burchill and Heller's best radius for its angle.",
      });
    }
    // A single arc is easier to grind, so the best of those is offered as well.
    const offered = new Set([best, bestOf(met.filter(({ repair }) => !repair.multiArc))]);
    return {
      findings: {
        depth: sheet.out(depth, 'length'),
        blendRadius: best ? sheet.out(best.repair.blendRadius, 'length') : null,
        shape: best ? shapeOf(best.repair) : null,
      },
      proposals: [...offered]
        .filter((each) => each !== undefined)
        .map(({ repair, trial }) => ({
          label: `${shapeOf(repair)}, radius ${shown(repair.blendRadius)}`,
          detail: trialDetail(trial, sheet),
          case: trial.case,
        })),
    };
  },
});
