/** Edge distance, pitch, countersink and gauge of a fastened patch, by the strip's own limits. */
import { leastBy } from '../../../numerics/least.ts';
import { statementOf, warningOf } from '../../../presentation/warning.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { Joint } from '../joint/joint.ts';
import { edgeDistanceOf, type LaidSheet, pitchOf } from '../patch/layout/layout.ts';
import type { PatchRepair } from '../patch/schema.ts';
import { checkDetails, type Detail } from '../strength/details.ts';
import { thinSheet } from '../strength/handbook-limits.ts';
import { WIDEST_PITCH } from './model.ts';
import type { PatchHole, SolvedPatch } from './patch-holes.ts';
import { layerOf } from './patch.ts';

/** The worst of each detail over all the holes, named by its hole. */
export function patchDetails({ patch, holes }: SolvedPatch, repair: PatchRepair, sheet: Worksheet): Detail[] {
  const { layout } = patch;
  const each = [...Map.groupBy(holes, ({ laid }) => laid)].map(([laid, [hole]]) => {
    const far = WIDEST_PITCH * laid.diameter;
    const joint: Joint = {
      ...(hole as PatchHole).views[0].joint,
      rows: 1,
      edgeDistance: edgeDistanceOf(laid.at, laid.sheets)?.distance ?? far,
      pitch: pitchOf(laid, layout)?.distance ?? far,
    };
    return { laid, joint, isFastener: layout.fasteners.includes(laid) };
  });
  const named = ({ laid, joint, isFastener }: (typeof each)[number], pick: RegExp): Detail[] =>
    checkDetails(joint, repair.detailLimits, sheet, isFastener ? `repair.fasteners.${laid.group}` : laid.path)
      .filter(({ name }) => pick.test(name))
      .map(({ name, flag, ...detail }) => ({
        ...detail,
        name: `${name.replace(/, row 1$/, '')}, ${laid.name}`,
        flag:
          flag &&
          warningOf(
            `${statementOf(flag)
              .replace(/ at row 1/, '')
              .replace(/\.$/, '')} (${laid.name}).`,
            { ...flag, path: isFastener ? `repair.fasteners.${laid.group}` : laid.path },
          ),
      }));
  const fasteners = each.filter(({ isFastener }) => isFastener);
  const outer = ({ laid }: (typeof each)[number]): number => layerOf(patch, laid.sheets[0] as LaidSheet).thickness;
  const groups = [...Map.groupBy(fasteners, ({ laid }) => laid.group).values()];
  const thinnest = leastBy(
    holes.filter(({ index }) => index < layout.fasteners.length),
    ({ views: [hole], laid }) => hole.thickness / laid.diameter,
  );
  return [
    ...named(
      leastBy(each, ({ joint, laid }) => joint.edgeDistance / laid.diameter),
      /^Edge/,
    ),
    ...named(
      leastBy(each, ({ joint, laid }) => joint.pitch / laid.diameter),
      /^Pitch/,
    ),
    ...groups.flatMap((group) => named(leastBy(group, outer), /^Countersink/)),
    ...(repair.allowables
      ? [
          thinSheet(
            thinnest.views[0].layer.name,
            thinnest.views[0].thickness,
            thinnest.laid.diameter,
            sheet,
            `repair.fasteners.${thinnest.laid.group}.diameter`,
          ),
        ]
      : []),
  ];
}
