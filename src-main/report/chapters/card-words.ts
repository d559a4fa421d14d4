/** What the task card and the shop's pages share: where the repair is, and a task in words. */
import type { Task } from '../../../src-core/inspection/task-card.ts';
import type { Whereabouts } from '../../../src-core/presentation/shop/facing.ts';
import type { Dossier } from '../contents/dossier.ts';

const SIDES = ['left', 'right', 'center'] as const;

export function whereaboutsOf({ location }: Pick<Dossier, 'location'>): Whereabouts {
  const fact = (name: string): string | undefined => location.find(({ label }) => label === name)?.value;
  const named = (prefix: string, name: string): string | undefined => fact(name) && `${prefix} ${fact(name)}`;
  return {
    isFuselage: (fact('Structure') ?? 'Fuselage') === 'Fuselage',
    side: SIDES.find((side) => side === fact('Side')?.toLowerCase()),
    station: [named('STA', 'Station'), named('Frame', 'Frame')].filter(Boolean).join(', ') || undefined,
    stringer: named('Stringer', 'Stringer'),
  };
}

/** Such as "Penetrant, from the outside". */
export function methodOf({ method, side, access }: Task): string {
  if (!method) return 'As stated';
  return [method, access?.toLowerCase() ?? (side && `from the ${side}`)].filter(Boolean).join(', ');
}
