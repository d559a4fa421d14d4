/** Writes down the lead crack with its stages, the cracks at the other sites, and multi-site damage. */
import { recordBulging } from '../../../fracture/bulging.ts';
import { betaAt } from '../../../fracture/crack-model.ts';
import { openHoleFactor } from '../../../fracture/hole.ts';
import { drawCrackFront, recordPartThrough } from '../../../fracture/record-part-through.ts';
import { warnOfFindings } from '../../../growth/crack-findings.ts';
import type { GrownCrack } from '../../../growth/crack-history.ts';
import { recordCrack } from '../../../growth/record-crack.ts';
import type { InspectionPlan } from '../../../inspection/inspection-plan.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis, cite, DTD_HANDBOOK, SWIFT_1990 } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { loneHoleK, meanStress, pinShare, surroundingsOf } from '../cracks/cracked-row.ts';
import { plasticZones } from '../cracks/ligament.ts';
import { multiSiteCriticalSize } from '../cracks/multi-site.ts';
import { alsoInspected, type Site } from '../cracks/sites.ts';
import { stageLives } from '../cracks/stages.ts';
import { capitalised } from '../joint/joint.ts';
import { placeOf } from '../joint/load-transfer.ts';
import { nearHoleFactor } from '../raisers/raisers.ts';
import { type JointLives, planFor } from './lives.ts';
import { recordContinuingDamage } from './record-continuing.ts';

const term = withSymbols({
  '\\frac{\\sigma_{gr} + \\sigma_{bp}}{2 S}': 'Mean stress through the hole, over remote stress',
  '\\frac{\\sigma_{br}}{S}': 'Bearing stress over remote stress',
  f_n: 'Factor on β for the next holes and their cracks',
  K_1: 'Stress intensity of the lead crack at the limit stress',
  K_2: 'Stress intensity of the crack at the next hole, at the limit stress',
  'r_1 + r_2': 'The two plastic zones together',
  '\\sigma': 'Gross stress at the row, at limit load',
});

/** Another row is plotted if it lasts at most this many times as long. */
const PLOTTED_LIVES = 3;

export function recordLeadCracks(evaluation: JointLives, baseline: GrownCrack, sheet: Worksheet): void {
  const { sites, critical } = evaluation;
  const { lead, model, service } = critical;
  sheet.section('Crack growth');
  if (sites.length > 1) tabulateSites(evaluation, sheet);
  if (model.corner) {
    recordPartThrough(model.corner, lead.end, sheet);
    if (model.corner.flaw.depth < model.row.thickness)
      sheet.drawing(drawCrackFront(model.corner, lead.end, sheet, 'Hole'));
  } else recordInitialBeta(critical, sheet);
  if (model.row.shell) recordBulging(model.row.shell, lead.initial + model.row.diameter / 2, sheet);
  recordFirstLinkUp(critical, sheet);
  recordStages(lead, sheet);
  recordContinuingDamage(critical, sheet);
  const others = sites.filter((site) => site !== critical);
  const close = others.map((site) => site.lead).filter(({ cycles }) => cycles <= PLOTTED_LIVES * lead.cycles);
  recordCrack(lead, service, sheet, { beside: [...close, baseline] });
  for (const site of others) warnOfFindings(site.lead, site.service, sheet, false);
  requireOtherRows(evaluation, sheet);
}

function tabulateSites({ sites, critical }: JointLives, sheet: Worksheet): void {
  sheet.table({
    title: 'A rogue flaw at each critical row',
    columns: [
      ['Row'],
      ['β at the flaw', 'none'],
      ['Critical size', 'length'],
      ['Life', 'cycles'],
      ['Multi-site life', 'cycles'],
    ],
    rows: sites.map(({ hole, lead, multiSite }) => [
      capitalised(placeOf(hole)),
      lead.initialBeta ?? null,
      lead.critical.size,
      lead.cycles,
      multiSite.cycles,
    ]),
    marked: [sites.indexOf(critical)],
    note: `${capitalised(placeOf(critical.hole))} has the shortest life and is worked out below. The inspections cover every row here.`,
  });
}

function recordInitialBeta({ model, lead: { initial } }: Site, sheet: Worksheet): void {
  const { row, ligaments } = model;
  if (initial >= (ligaments[0]?.linksAt ?? row.pitch / 2 - row.diameter / 2)) return;
  const beta = betaAt(model, initial);
  const outer = surroundingsOf(row).factor(initial + row.diameter / 2) * nearHoleFactor(row.nearHole, initial);
  const neighbors = (beta * Math.sqrt(Math.PI * initial)) / (outer * loneHoleK(row, initial));
  const open = tex`${term('f_0', openHoleFactor(2, (2 * initial) / row.diameter))} \cdot ${term('\\frac{\\sigma_{gr} + \\sigma_{bp}}{2 S}', meanStress(row))}`;
  const pin = tex`${term('f_1', pinShare(row, initial))} \cdot ${term('\\frac{\\sigma_{br}}{S}', row.bearing)}`;
  const inRow = tex`\left(${open} + ${pin}\right) \cdot ${term('f_n', neighbors)}`;
  sheet.step({
    title: 'Geometry factor at the rogue flaw',
    result: term('\\beta', beta),
    formula: outer === 1 ? inRow : tex`${inRow} \cdot ${term('f_s', outer)}`,
    source: cite(DTD_HANDBOOK, 'tables 11.3.10 to 12, for two cracks'),
    note: `The flaw is on both sides of the hole. fn is the effect of the next holes and their cracks, as three collinear cracks.${outer === 1 ? '' : " fs is that of bending, a countersink, bulging, stiffeners and the sheet's edges."}`,
  });
}

function recordFirstLinkUp({ model, lead, service }: Site, sheet: Worksheet): void {
  const ligament = model.ligaments.find(({ linksAt }) => linksAt > lead.initial && linksAt <= lead.end);
  if (!ligament) return;
  const tips = ligament.atLinkUp;
  if (!Number.isFinite(tips.leadK)) return;
  const { limitStress } = service.spectrum;
  const k1 = term('K_1', tips.leadK * limitStress, 'intensity');
  const k2 = term('K_2', tips.nextK * limitStress, 'intensity');
  sheet.step({
    title: 'Plastic zones at the first link-up',
    result: term('r_1 + r_2', plasticZones(tips, service), 'rootLength'),
    formula: tex`\frac{${k1}^2 + ${k2}^2}{2 \pi \cdot ${term('F_{ty}', service.material.yield, 'stress')}^2}`,
    source: basis('Link-up when the plastic zones touch at the limit stress, or a tip turns unstable'),
    note: `The lead crack is then ${sheet.show(ligament.linksAt, 'length')}, the continuing damage ${sheet.show(ligament.grown[0], 'length')} and the ligament between them ${sheet.show(tips.gap, 'length')}.`,
  });
}

export function recordStages(crack: GrownCrack, sheet: Worksheet): void {
  const stages = stageLives(crack);
  const last = stages.at(-1);
  if (!last) return;
  // The crack may be critical where a jump lands it.
  const jump = crack.end > last.to ? [['Link-up, with no life', last.to, crack.end, 0, last.endCycles]] : [];
  if (stages.length + jump.length === 1) return;
  sheet.table({
    title: 'Stages of growth',
    columns: [['Stage'], ['From', 'length'], ['To', 'length'], ['In the stage', 'cycles'], ['In all', 'cycles']],
    rows: [
      ...stages.map(({ name, from, to, startCycles, endCycles }, index) => [
        `${index + 1}. ${name}`,
        from,
        to,
        endCycles === Infinity ? Infinity : endCycles - startCycles,
        endCycles,
      ]),
      ...jump,
    ],
    note: 'Sizes run from the edge of the first hole to one tip. Between stages the crack jumps the ligament, the next hole and the continuing damage beyond it.',
  });
}

function requireOtherRows({ sites }: JointLives, sheet: Worksheet): void {
  const also = alsoInspected(sites);
  if (also.length > 0)
    sheet.warn(
      `The plan holds only if more than the skin is inspected, by the same method and at the same interval: ${also.join('; ')}.`,
    );
  for (const place of also) sheet.requireTask(`Inspect also, by the same method: ${place}.`, 'among the places');
}

/** Gives the plan that multi-site damage would ask for by itself. */
export function recordMultiSite(evaluation: JointLives, sheet: Worksheet): InspectionPlan {
  const { multiSite: site, sites, setting } = evaluation;
  const { model, multiSite, service } = site;
  const { pitch, diameter, gross } = model.row;
  const label = 'multi-site damage';
  recordCrack(multiSite, service, sheet, { label });
  sheet.section(`Residual strength: ${label}`);
  const [strength, spacing] = [term('\\sigma_y', service.material.yield, 'stress'), term('P', pitch, 'length')];
  sheet.step({
    title: `Critical size by the closed form, as a check: ${placeOf(site.hole)}`,
    result: term('a_{check}', multiSiteCriticalSize(model.row, service), 'length'),
    formula: tex`\frac{${strength} \cdot (${spacing} - ${term('D', diameter, 'length')}) - ${term('\\sigma', gross * service.spectrum.limitStress, 'stress')} \cdot ${spacing}}{2 \cdot ${strength}}`,
    source: cite(SWIFT_1990, 'eq. 4'),
    note: 'It is for net-section yield of a flat row. The plan uses the critical size above.',
  });
  return planFor({ cracks: [multiSite, ...sites.map((each) => each.multiSite)] }, setting);
}
