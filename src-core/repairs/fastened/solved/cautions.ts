/** What the plan of a fastened patch covers, and what its solution leaves out. */
import { encloses, headingOn, traced } from '../../../elasticity/geometry/contour.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { CrackSetting } from '../cracks/site-inputs.ts';
import type { Site } from '../cracks/sites.ts';
import { regionOf } from '../joint/load-transfer.ts';
import type { LaidSheet } from '../patch/layout/layout.ts';
import type { Patch } from './patch.ts';
import { warnOfReversal } from './record-solution.ts';

function hasInsideCorner({ outline }: LaidSheet): boolean {
  const contour = outline?.contour ?? [];
  return contour.some((piece, index) => {
    const turn = headingOn(piece, 0) - headingOn(contour.at(index - 1) ?? piece, 1);
    return Math.sin(turn) < -0.05 || ('sweep' in piece && piece.sweep < -0.05);
  });
}

export function recordScope(
  patch: Patch,
  { sites, setting }: { sites: Site[]; setting: CrackSetting },
  sheet: Worksheet,
): void {
  const { input, service } = setting;
  const { sheets, openHoles } = patch.layout;
  const [skin, ...doublers] = sheets;
  const regions = sites.filter(({ hole }) => !hole.layer.side).map(({ hole }) => regionOf(hole).replace('skin, ', ''));
  sheet.requireTask(
    `Inspect the skin around every hole of the repair. Cracks are likeliest at ${[...new Set(regions)].join('; ')}.`,
    'among the places',
  );
  warnOfReversal(patch, service.spectrum, sheet);
  for (const { name } of doublers.filter(hasInsideCorner))
    sheet.warn(`The ${name} may crack at an inside corner of its outline. The stress there was not assessed.`, {
      advice: 'Give it an outline with no inside corner, or assess that corner separately.',
      path: 'repair.doublers',
    });
  for (const [index, { contour }] of skin.cutouts.entries()) {
    const isUnder = ({ outline }: LaidSheet): boolean =>
      traced(contour).every((point) => outline && encloses(outline.contour, point));
    if (!doublers.some(isUnder))
      sheet.warn(`Cutout ${index + 1} of the skin is not fully reinforced: no one doubler lies all around it.`, {
        advice: 'Extend a doubler around it, with fasteners on every side.',
        path: `repair.cutouts.${index}`,
      });
  }
  if (openHoles.length > 0 && input.repair.fatigue?.method === 'jarfall')
    sheet.warn("The fatigue life of the open holes may be too long: Jarfall's curves are for filled holes.", {
      advice: 'Choose an open-hole method.',
      path: 'repair.fatigue.method',
    });
  const { loading } = input;
  if (loading.kind === 'pressure' && patch.remote[1] < (loading.direction === 'hoop' ? 0.49 : 1))
    sheet.warn(
      `The lives may be too long: the transverse stress entered is less than the ${loading.direction === 'hoop' ? 'longitudinal' : 'hoop'} stress that cabin pressure gives.`,
      {
        level: loading.direction === 'hoop' ? 'caution' : 'critical',
        advice: `Under pressure alone, the ratio is ${loading.direction === 'hoop' ? 0.5 : 2}.`,
        path: 'repair.transverseRatio',
      },
    );
}
