/** What governs a figure of the plan, in one phrase: "Fatigue life ÷ 8, skin row 1". */
import { formatNumber } from '../presentation/format.ts';

/** A crack's or a hole's name, such as "Skin, row 1", as it reads inside a sentence. */
export function inSentence(name: string): string {
  return name
    .replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase())
    .replace(/^multi-site damage, /, 'multi-site damage in ')
    .replace(/, (?=(transverse )?row \d|fastener \d)/, ' ');
}

export function lifeOver(life: string, factor: number, place?: string): string {
  return `${life} ÷ ${formatNumber(factor)}${place ? `, ${inSentence(place)}` : ''}`;
}
