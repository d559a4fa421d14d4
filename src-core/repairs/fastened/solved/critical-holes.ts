/**
 * The holes of a fastened patch at which cracks are grown. Holes that lie in the same sheets under the same fastener
 * form a class. The severest of a class stands for it, under the widest cover and in the longest row of any that are
 * nearly as severe.
 */
import { leastBy } from '../../../numerics/least.ts';
import type { Point } from '../../../numerics/point.ts';
import { formatList } from '../../../presentation/format.ts';
import type { CrackSetting } from '../cracks/site-inputs.ts';
import { NEARLY_AS_SEVERE } from '../cracks/sites.ts';
import { effectiveStress } from '../fatigue/effective-stress.ts';
import { stackAt } from '../joint/joint.ts';
import type { Hole } from '../joint/load-transfer.ts';
import type { LaidHole } from '../patch/layout/layout.ts';
import type { PatchHole } from './patch-holes.ts';

/** A row with this share of the severest hole's ligament, or less, may link up sooner at half the stress. */
const TIGHT = 0.9;
const HALF_AS_SEVERE = 0.5;
/** Loads that round-off alone tells apart count as equal, so that the same hole is named in any units. */
const SAME = 1e-4;

interface Rated {
  hole: Hole;
  laid: LaidHole;
  severity: number;
}

const ligamentOf = ({ hole }: Rated): number => hole.width - hole.joint.fastener.diameter;

function firstHighest(rated: Rated[], score: (each: Rated) => number): Rated {
  const highest = score(leastBy(rated, (each) => -score(each)));
  return rated.find((each) => score(each) >= highest * (1 - SAME)) as Rated;
}

function classOf({ hole: { joint, row, solved }, laid }: Rated): string {
  const stack = stackAt(joint, row);
  const isBuried = row > 1 && stack[0]?.side !== undefined && stack.at(-1)?.side === 'inside';
  return [joint.direction, stack.map(({ name }) => name), isBuried, solved?.isOpen, laid.group, laid.diameter].join();
}

/** Such as "fasteners 1–9, 82 and screw 2". */
export function listHoles(names: string[]): string {
  const byNoun = Map.groupBy(new Set(names), (name) => name.replace(/ \S+$/, ''));
  const lists = [...byNoun].map(([noun, each]) => {
    const labels = each.map((name) => name.slice(noun.length + 1)).sort((a, b) => parseInt(a) - parseInt(b));
    const follows = (index: number): boolean => Number(labels[index]) === Number(labels[index - 1]) + 1;
    const runs = labels.map((label, index) => {
      if (follows(index) && follows(index + 1)) return '';
      return index === 0 ? label : follows(index) && follows(index - 1) ? `–${label}` : `, ${label}`;
    });
    return `${noun}${each.length > 1 ? 's' : ''} ${runs.join('')}`;
  });
  return formatList(lists);
}

function standingFor(worst: Rated, others: Rated[], region: string, severe: Point[]): Hole {
  const { hole } = worst;
  const alike = others.filter((each) => ligamentOf(each) * TIGHT <= ligamentOf(worst));
  const width = Math.max(hole.joint.width, ...others.map((each) => each.hole.joint.width));
  const holesEachSide = Math.max(...[worst, ...alike].map((each) => each.hole.solved?.holesEachSide ?? 0));
  // A doubler's own width raises K, so there the hole keeps it.
  const joint = hole.layer.side ? hole.joint : { ...hole.joint, width };
  const solved = hole.solved && { ...hole.solved, region, severe, ...(!hole.layer.side && { holesEachSide }) };
  return { ...hole, joint, solved };
}

function sitesIn(rated: Rated[]): Hole[] {
  const severest = firstHighest(rated, ({ severity }) => severity);
  const { layer } = severest.hole;
  const isSevere = (each: Rated, worst = severest): boolean => each.severity >= NEARLY_AS_SEVERE * worst.severity;
  const isTight = (each: Rated): boolean =>
    each.severity >= HALF_AS_SEVERE * severest.severity &&
    each.hole.solved?.holesEachSide !== 0 &&
    ligamentOf(each) < TIGHT * ligamentOf(severest);
  // The skin has a crack in each direction, however mild one of them is.
  const leaders = [...Map.groupBy(layer.side ? [] : rated, ({ hole }) => hole.joint.direction).values()].map((each) =>
    firstHighest(each, ({ severity }) => severity),
  );
  const sites = [...Map.groupBy(rated, classOf).values()]
    .flatMap((members) => {
      const worst = firstHighest(members, ({ severity }) => severity);
      const tight = members.filter(isTight);
      const tightest = tight.length > 0 ? [firstHighest(tight, (each) => each.severity / ligamentOf(each))] : [];
      const chosen = new Set([...(isSevere(worst) || leaders.includes(worst) ? [worst] : []), ...tightest]);
      return [...chosen].map((site) => ({
        site,
        peers: (site === worst ? members : tight).filter((each) => isSevere(each, site)),
      }));
    })
    .sort((a, b) => Number(b.site === severest) - Number(a.site === severest));
  const named = [...rated.filter((each) => isSevere(each)), ...sites.map(({ site }) => site)];
  const region = `${layer.name}, ${layer.side ? 'around every hole' : listHoles(named.map(({ laid }) => laid.name))}`;
  const severe = named.map(({ laid }) => laid.at);
  return sites.map(({ site, peers }) => standingFor(site, peers, region, severe));
}

/** In the skin, and in each doubler that covers a cutout or governs fatigue. The skin's severest comes first. */
export function criticalHolesOf(holes: PatchHole[], governing: Hole, { raisersOf }: CrackSetting): Hole[] {
  const rated = holes
    .flatMap(({ laid, views }) => views.map((hole) => ({ hole, laid })))
    .filter(({ hole }) => hole.gross > 0)
    .map((each): Rated => ({ ...each, severity: effectiveStress(each.hole) * raisersOf(each.hole).fatigue }));
  return [...Map.groupBy(rated, ({ hole }) => hole.layer)]
    .filter(([layer, each]) => !layer.side || layer === governing.layer || each.some(({ hole }) => hole.joint.cutout))
    .flatMap(([, each]) => sitesIn(each));
}
