/** Riveted doublers and lap splices (Swift 1990). */
import { serviceOf } from '../../growth/service-of.ts';
import type { Worksheet } from '../../presentation/worksheet.ts';
import { defineKind, type RepairOutcome } from '../kind/repair-kind.ts';
import { recordLives, warnOfDissimilar } from './assess-lives.ts';
import { drawPlan } from './drawings/plan.ts';
import { drawSection } from './drawings/section.ts';
import { evaluate, type RivetedCase } from './evaluation/evaluate.ts';
import { staticFindings, stripFindings } from './evaluation/findings.ts';
import { recordLoadTransfer } from './joint/record-load-transfer.ts';
import { doublerSchema, lapSpliceSchema } from './schema/repair.ts';
import { orientationOf } from './patch/orientation.ts';
import { circledIn, drawStress } from './solved/draw-patch.ts';
import { solutionFindings } from './solved/record-solution.ts';
import { highestLoad, recordWhole } from './solved/record-whole.ts';
import { recordAllowables } from './strength/record-allowables.ts';
import { recordDetails, recordStrength } from './strength/record-strength.ts';
import { jointWorkshop } from './workshop/joint-workshop.ts';

export const doubler = defineKind({
  schema: doublerSchema,
  summary: 'One or more doublers riveted to a skin, which may be whole or cut out.',
  starter: 'swift-doubler',
  assess: assessJoint,
});

export const lapSplice = defineKind({
  schema: lapSpliceSchema,
  summary: 'Two overlapping sheets, joined by rows of fasteners.',
  starter: 'swift-lap-splice',
  assess: assessJoint,
});

function assessJoint(input: RivetedCase, sheet: Worksheet): RepairOutcome {
  const { repair, loading } = input;
  const service = serviceOf(input, sheet, repair.skin.thickness);
  const evaluation = evaluate(input, service, sheet);
  const { joint, transfers, whole, strength, details } = evaluation;
  const { peak } = service.spectrum;
  for (const transfer of transfers) recordLoadTransfer(transfer, peak, sheet);
  if (whole) {
    recordWhole(whole, transfers, peak, sheet);
    const orientation = loading.kind === 'pressure' ? orientationOf({}, loading) : undefined;
    sheet.drawing(drawStress({ ...whole, circled: circledIn(evaluation), orientation }, peak, sheet));
  } else if (joint.kind === 'doubler')
    sheet.warn(
      'The lives are too long for a real doubler: with no width it is taken as endless. A finite one draws in load, often a quarter more at its corners.',
      { advice: "Enter the doubler's width.", path: 'repair.width' },
    );

  sheet.section('Static strength');
  if (repair.allowables) recordAllowables(joint, repair.allowables, input.material?.handbook, sheet);
  if (strength) recordStrength(strength, sheet);
  else
    sheet.warn(
      'The repair is not shown to carry ultimate load: no allowables are given, so static strength is not checked.',
      { advice: 'Enter the static allowables to get the margins.', path: 'repair.allowables' },
    );
  recordDetails(details, sheet);
  const transverseRatio = repair.kind === 'doubler' ? repair.transverse?.stressRatio : undefined;
  const outcome = recordLives(evaluation, { transverseRatio }, sheet);
  warnOfDissimilar([joint.skin, ...joint.covers], repair.flexibility, sheet);

  const cornerRadius =
    whole?.cornerRadius ?? (repair.kind === 'doubler' ? repair.cutout?.cornerRadius : undefined) ?? 0;
  return {
    ...outcome,
    findings: {
      ...stripFindings(evaluation, sheet),
      ...(whole && {
        highestFastenerLoad: sheet.out(highestLoad(whole) * peak, 'force'),
        loadAttraction: whole.attraction,
        ...solutionFindings(whole.patch, whole.solution, sheet),
      }),
      ...staticFindings(strength, details),
      ...outcome.findings,
    },
    workshop: (plan) => jointWorkshop(evaluation, cornerRadius, plan),
    drawings: [drawPlan(evaluation, cornerRadius, sheet), drawSection(joint, sheet), ...outcome.drawings],
  };
}
