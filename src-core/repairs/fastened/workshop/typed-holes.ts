/** The holes of a patch, sorted into the types that the repair drawing gives a symbol each. */
import type { PlanHole } from '../../../presentation/shop/plan-view.ts';
import type { CrackSetting } from '../cracks/site-inputs.ts';
import type { Fastener } from '../joint/joint.ts';
import type { LaidHole } from '../patch/layout/layout.ts';
import { allHoles, type Patch } from '../solved/patch.ts';
import { fastenerInWords } from './parts.ts';

export interface HoleType {
  words: string;
  count: number;
  fastener?: Fastener;
}

export interface TypedHoles {
  /** Each with the names of its sheets, from the outside inward. */
  holes: (PlanHole & { type: number; sheets: string[] })[];
  types: HoleType[];
}

/** By the start of a hole's name. */
const UNFILLED = {
  'open hole': ['H', 'Open hole'],
  screw: ['S', 'Antenna screw'],
  'nutplate rivet': ['N', 'Nutplate rivet'],
};

export function typedHoles({ layout, groups }: Patch, setting: CrackSetting): TypedHoles {
  const types: HoleType[] = [];
  const holes = allHoles(layout).map(({ at, diameter, name, group, sheets }: LaidHole, index) => {
    const fastener = index < layout.fasteners.length ? groups[group]?.fastener : undefined;
    const [letter = '', noun] = Object.entries(UNFILLED).find(([start]) => name.startsWith(start))?.[1] ?? [];
    const words = fastener
      ? fastenerInWords(fastener, setting)
      : `${noun}, hole Ø ${setting.sheet.show(diameter, 'length')}`;
    let type = types.findIndex((each) => each.words === words);
    if (type < 0) type = types.push({ words, count: 0, fastener }) - 1;
    (types[type] as HoleType).count++;
    const label = letter + name.replace(/^.* /, '');
    return { at, diameter, isOpen: !fastener, type, label, sheets: sheets.map((sheet) => sheet.name) };
  });
  return { holes, types };
}
