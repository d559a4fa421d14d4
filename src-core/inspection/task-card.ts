/** The plan as numbered tasks for the mechanic, with what the shop needs to make the repair. */
import type { Side } from '../fracture/crack-model.ts';
import { leastBy } from '../numerics/least.ts';
import type { Table } from '../presentation/blocks.ts';
import type { Drawing } from '../presentation/drawing.ts';
import { formatNumber } from '../presentation/format.ts';
import type { Dimensions } from '../presentation/shop/draw-repair.ts';
import type { Mark, PlanView } from '../presentation/shop/plan-view.ts';
import type { TaskDetail, Worksheet } from '../presentation/worksheet.ts';
import { inSentence } from './governing.ts';
import { INSPECTION_METHODS } from './inspection-methods.ts';
import type { InspectionPlan } from './inspection-plan.ts';

export interface Place {
  /** The part and the area, in a mechanic's words. */
  place: string;
  /** Where it is not the plan's. */
  side?: Side;
  mark?: Mark;
  /** What the analysis calls the cracks and holes here. */
  names?: string[];
  /** It opens the access that the others need. */
  isFirst?: boolean;
  /** Only a further task comes here, and not the plan's own method. */
  isFurther?: boolean;
}

export interface Shop {
  /** What was done, a sentence a step, as on Form 337. */
  work: string[];
  parts?: { name: string; description: string; count: number | null }[];
  sizes: [label: string, value: string][];
  dimensions: Dimensions;
  sections: Drawing[];
  tables?: Table[];
}

/** What a kind of repair knows of it. */
export interface Workshop {
  view: PlanView;
  places: Place[];
  /** What passes, where that is not simply a surface without cracks or corrosion. */
  accept?: string;
  /** Structure that is left as it is has none. */
  shop?: Shop;
}

/** One without a method is described in full by its `place`. */
export interface Task extends Partial<Omit<TaskDetail, 'cracks' | 'purpose'>> {
  place: string;
  /** What the method needs, where that is more than one side. */
  access?: string;
  /** The figures of the plan that this place sets, such as "interval". */
  governs?: string[];
  mark?: Mark;
}

export interface TaskCard extends Omit<Workshop, 'places'> {
  /** In the order in which they are done. */
  tasks: Task[];
}

type Placed = Task & Place & Pick<TaskDetail, 'purpose'>;

const methodNamed = (label?: string): { access?: string; needsHole?: boolean } =>
  Object.values(INSPECTION_METHODS).find((each) => each.label === label) ?? {};

/** The place with the longest name that these words hold whole, so that row 1 is not found in row 12. */
function namedIn<Each extends Place>(words: string, places: Each[]): Each | undefined {
  const lengthOf = ({ names = [] }: Place): number =>
    Math.max(0, ...names.map(inSentence).map((name) => (`${words},`.includes(`${name},`) ? name.length : 0)));
  const named = places.filter((place) => lengthOf(place) > 0);
  return named.length > 0 ? leastBy(named, (place) => -lengthOf(place)) : undefined;
}

/** A further task takes the words and marks of the places where its cracks are, and is one task for each side. */
function furtherTasks({ cracks = [], ...detail }: TaskDetail, places: Place[], plan: InspectionPlan): Placed[] {
  const found = new Set(cracks.flatMap((crack) => namedIn(inSentence(crack), places) ?? []));
  if (found.size === 0) return [detail];
  const sideOf = ({ side = detail.side ?? plan.side }: Place): Side =>
    methodNamed(detail.method).needsHole ? plan.side : side;
  return [...Map.groupBy(found, sideOf)].map(([side, same]) => ({
    ...detail,
    side,
    place: [...same.map(({ place }) => place), detail.purpose].filter(Boolean).join('. '),
    names: cracks.filter((crack) => same.includes(namedIn(inSentence(crack), places) as Place)),
    mark: {
      zones: same.flatMap(({ mark }) => mark?.zones ?? []),
      edges: same.flatMap(({ mark }) => mark?.edges ?? []),
      rings: same.flatMap(({ mark }) => mark?.rings ?? []),
    },
  }));
}

/** Every further task is on the card, in its own words if nothing better is known of it. */
export function taskCardOf({ places, view, ...rest }: Workshop, plan: InspectionPlan, sheet: Worksheet): TaskCard {
  const { methodLabel: method, detectable } = plan;
  const own = places
    .filter(({ isFurther }) => !isFurther)
    .map((place): Placed => ({ ...place, side: place.side ?? plan.side, method, detectable }));
  const further = plan.furtherTasks.flatMap((words): Placed[] => {
    const detail = sheet.taskDetails.get(words);
    return detail === 'among the places' ? [] : detail ? furtherTasks(detail, places, plan) : [{ place: words }];
  });
  // Access first; then all that is done from one side, before going around; last, what starts later.
  const firstSide = own.find(({ isFirst }) => isFirst)?.side ?? plan.side;
  const rank = ({ isFirst, start, side }: Placed): number =>
    isFirst ? 0 : start !== undefined ? 3 : side === firstSide ? 1 : 2;
  const all = [...own, ...further].sort((a, b) => rank(a) - rank(b));
  const bases = {
    threshold: plan.thresholdBasis,
    interval: plan.repeatBasis,
    'replacement time': plan.replacementBasis,
  };
  const tasks = all.map((each): Task => {
    const { names, isFirst, isFurther, purpose, ...task } = each;
    const governs = Object.entries(bases).filter(([, basis]) => basis && namedIn(basis, all.toReversed()) === each);
    return { ...task, access: methodNamed(task.method).access, governs: governs.map(([figure]) => figure) };
  });
  return { ...rest, view: { ...view, face: view.face ?? plan.side }, tasks };
}

/** The card wherever there is no room for its table: on the cover, on the forms and in the record of inspections. */
export function taskLines({ tasks }: TaskCard, { unit }: InspectionPlan): string[] {
  return tasks.map(({ place, method, side, access, start }, index) => {
    const how = method && (access || !side ? method : `${method} from the ${side}`);
    const from = start !== undefined && `Starts no later than ${formatNumber(start, 10)} ${unit}`;
    return `${[`Task ${index + 1}`, place.replace(/\.$/, ''), how, from].filter(Boolean).join('. ')}.`;
  });
}
