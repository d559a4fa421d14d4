/** The alloy that a sheet's S-N data are taken for. It is a choice; only a case without one falls back on the name. */
import { choice } from '../fields/fields.ts';
import type { Worksheet } from '../presentation/worksheet.ts';

export const ALLOYS = ['2024-T3', '7075-T6'] as const;
export type Alloy = (typeof ALLOYS)[number];

export const alloyField = choice(
  { '2024-T3': '2024-T3 sheet', '7075-T6': '7075-T6 sheet', other: 'Another alloy or form' },
  'Alloy',
  'Selects the S-N curves, bare or clad. Another alloy needs your own.',
);

/** `unclear`: either of the two, for all that is known. */
export type AlloyFinding = Alloy | 'other' | 'unclear';

const alloyNumbersIn = (name: string): string[] => [...new Set(name.match(/(?<!\d)[2-7][01]\d\d(?!\d)/g))];

/** Such as "2024-T3 sheet". A name with any other alloy number in it names none. */
function alloyNamed(name: string): Alloy | undefined {
  const [, number, temper] = /(2024|7075)[\s\p{Pd}]*T(\d+)/iu.exec(name) ?? [];
  return alloyNumbersIn(name).length === 1 ? ALLOYS.find((alloy) => alloy === `${number}-T${temper}`) : undefined;
}

/** `path` is that of the material in the case. */
export function alloyOf(
  { name, alloy }: { name: string; alloy?: Alloy | 'other' },
  path: string,
  sheet: Worksheet,
): AlloyFinding {
  const named = alloyNamed(name);
  const shortest = 'The shorter of the lives for 2024-T3 and 7075-T6 is used.';
  if (alloy === undefined && named)
    return sheet.assume(`${path}.alloy`, alloy, { value: named, reason: "As the material's name says." });
  if (alloy === undefined) {
    sheet.warn(
      `The fatigue life is uncertain: no alloy is chosen for “${name}”, and the name is unclear. ${shortest}`,
      { advice: 'Choose the alloy.', path: `${path}.alloy` },
    );
    return 'unclear';
  }
  const numbers = alloyNumbersIn(name);
  const agrees = alloy === 'other' ? !named : numbers.length === 0 || numbers.some((each) => alloy.startsWith(each));
  if (agrees) return alloy;
  sheet.warn(
    `The material data may be of two alloys: the name is “${name}”, but the alloy chosen is ${alloy === 'other' ? 'another' : alloy}. ${shortest}`,
    { level: 'critical', advice: 'Correct the name or the alloy.', path: `${path}.alloy` },
  );
  return 'unclear';
}
