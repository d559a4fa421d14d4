/** Writes down the stiffeners that the skin's lead crack meets, and what they leave out of a riveted repair. */
import type { GrownCrack } from '../../../growth/crack-history.ts';
import {
  recordStiffeners,
  type StiffenerRecord,
  warnOfBrokenStiffener,
} from '../../../growth/stiffened/record-stiffeners.ts';
import type { Service } from '../../../loading/service.ts';
import { leastBy } from '../../../numerics/least.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import type { LeadCrack } from '../cracks/lead-crack.ts';

/** Of pR/t, under pressure alone. */
const AXIAL_SHARE = 0.5;

/** `transverseRatio` is the case's transverse stress over its main one, where it has any. */
export function recordSkinStiffeners(
  sites: { model: LeadCrack; lead: GrownCrack; service: Service }[],
  { ratio: transverseRatio, path }: { ratio?: number; path: string },
  sheet: Worksheet,
): StiffenerRecord {
  const stiffened = sites.filter(({ model }) => model.row.stiffening);
  if (stiffened.length === 0) return { findings: {}, drawings: [] };
  const { model, lead, service } = leastBy(stiffened, (site) => site.lead.cycles);
  const { stiffening, diameter } = model.row;
  const opening = { initial: lead.initial + diameter / 2, end: lead.end + diameter / 2 };
  const record = recordStiffeners(stiffening, opening, service, sheet);
  sheet.note(`The factor multiplies the lead crack's K in the skin (${lead.name}). Other sheets get no credit.`);
  if (stiffening?.panel.center === 'intact')
    sheet.note(
      'The flaw may be at any hole, so the factor used is no lower than that of a crack in the middle of a bay.',
    );
  warnOfBrokenStiffener(stiffening, sheet);
  const { hoopRatio } = service.spectrum;
  if (hoopRatio !== undefined && transverseRatio && transverseRatio * hoopRatio < 0.99 * AXIAL_SHARE)
    sheet.warn(
      `The lives may be too long: the transverse stress is too low, since frames relieve the hoop stress but not the longitudinal. Under pressure alone it is ${sheet.show(AXIAL_SHARE / hoopRatio)} of the relieved hoop stress, not ${sheet.show(transverseRatio)}.`,
      { level: 'critical', advice: 'Enter that ratio.', path },
    );
  return record;
}
