/** Writes down the cracks at the edges of cutouts. */
import { warnOfFindings } from '../../../growth/crack-findings.ts';
import { recordCrack } from '../../../growth/record-crack.ts';
import { leastBy } from '../../../numerics/least.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { placeOf, regionOf } from '../joint/load-transfer.ts';
import type { JointLives } from './lives.ts';
import { recordStages } from './record-cracks.ts';

const term = withSymbols({
  '\\beta_w': 'Geometry factor by the weight function',
});

const LABEL = 'cutout';

export function recordEdgeCracks({ edges, basis: { cracks: planned } }: JointLives, sheet: Worksheet): void {
  const all = edges.flatMap((site) => site.cracks.map((crack) => ({ site, crack })));
  if (all.length === 0) return;
  const shortest = leastBy(all, ({ crack }) => crack.cycles);
  const { site, crack } = shortest;
  sheet.section(`Crack growth: ${LABEL}`);
  sheet.table({
    title: 'A rogue flaw at each cutout',
    columns: [['Place'], ['β at the flaw', 'none'], ['Critical size', 'length'], ['Life', 'cycles']],
    rows: all.map(({ crack: each }) => [each.name, each.initialBeta ?? null, each.critical.size, each.cycles]),
    marked: [all.indexOf(shortest)],
    note: `The shortest life is worked out below${crack === planned[0] ? ', and is shorter than at any row of holes' : ''}. The inspections cover every crack here.`,
  });
  const [fromEdge] = site.cracks;
  const { path, edge, isClosed } = site.cutout;
  const weighted = path.beta(fromEdge.initial);
  if (fromEdge.initial < (fromEdge.model.stages[0]?.to ?? 0) && fromEdge.initialBeta !== undefined)
    sheet.step({
      title: `Geometry factor at the rogue flaw: ${placeOf(edge)}`,
      result: term('\\beta', fromEdge.initialBeta),
      formula: tex`${term('\\beta_w', weighted)} \cdot ${term('f_s', fromEdge.initialBeta / weighted)}`,
      source: basis("A weight function on the solved stress along the crack's line, for two opposite cracks"),
      note: `fs is the effect of the next hole, bending, bulging and the sheet's edges. Fastener loads keep their uncracked values.${isClosed && !edge.layer.side ? ' A doubler closes the cutout and takes the pressure there, so only the crack itself is assumed to bulge.' : ''}`,
    });
  recordStages(crack, sheet);
  recordCrack(crack, site.service, sheet, { label: LABEL });
  for (const other of all.filter((each) => each !== shortest))
    warnOfFindings(other.crack, other.site.service, sheet, false);
  const places = edges.map(
    ({ cutout, inspectedFrom }) => `${regionOf(cutout.edge)}${inspectedFrom ? `, from the ${inspectedFrom}` : ''}`,
  );
  for (const place of new Set(places))
    sheet.requireTask(
      `Inspect also, by the same method: ${place}, all the way around, and the holes next to it.`,
      'among the places',
    );
}
