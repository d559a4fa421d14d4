/** Writes down how the flaws at the other holes grow beside the lead crack. */
import { cite, DTD_HANDBOOK } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { ROGUE_FLAW } from '../cracks/site-inputs.ts';
import type { Site } from '../cracks/sites.ts';

const LINK_UPS_SHOWN = 4;

export function recordContinuingDamage({ model, lead }: Site, sheet: Worksheet): void {
  const { row, ligaments, damage } = model;
  const { size, shape } = damage.continuing;
  const length = (value: number): string => sheet.show(value, 'length');
  if (ligaments.length === 0) return;
  const linked = ligaments.filter(({ linksAt }) => linksAt > lead.initial && linksAt <= lead.end);
  const growth = `Every other hole has a ${shape} flaw of ${length(size)} on both sides, which grows from the first cycle (${sheet.cite(cite(DTD_HANDBOOK, 'sections 1.3.4 and 1.3.7.2.10'))}). They raise the lead crack's stress intensity, and the row fails if it yields between them.`;
  if (linked.length === 0) sheet.note(growth);
  else
    sheet.table({
      title: 'Continuing damage at each link-up',
      columns: [
        ['Life so far', 'cycles'],
        ['Lead crack', 'length'],
        ['Next hole', 'length'],
        ['Hole after it', 'length'],
        ['Remote holes', 'length'],
      ],
      rows: linked
        .slice(0, LINK_UPS_SHOWN)
        .map(({ linksAt, grown }) => [lead.curve.cyclesTo(linksAt), linksAt, ...grown]),
      note: growth,
    });
  const last = linked.at(-1);
  if (last && last.linksAt === lead.critical.size && ligaments.at(-1) !== last)
    sheet.note(
      `At the link-up at ${length(last.linksAt)}, the ligaments behind are too short to hold. The crack runs through ${2 * ligaments.length + 1} holes at once and is then critical, so that link-up is the critical size.`,
    );
  const least = Math.min(
    lead.initial,
    damage.corner && damage.corner.depth < row.thickness ? damage.corner.depth : Infinity,
  );
  if (least < ROGUE_FLAW * (1 - 1e-6))
    sheet.warn(
      `The repeat interval is shorter than with the usual rogue flaw of ${length(ROGUE_FLAW)}: one of ${length(least)} takes longer to show, and the flaws at the other holes more nearly keep pace with it.`,
      { advice: 'Check the initial size.', path: 'crack.initial' },
    );
}
