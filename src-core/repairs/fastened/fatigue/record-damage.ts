/** Writes down Miner's sum for one hole. */
import type { Spectrum } from '../../../loading/spectrum.ts';
import { tex, withSymbols } from '../../../presentation/equation.ts';
import { basis } from '../../../presentation/references.ts';
import type { Worksheet } from '../../../presentation/worksheet.ts';
import { type Level, levelsOf } from './miner.ts';

const term = withSymbols({
  '\\Sigma\\, n/N': "Miner's sum for one block",
});

interface Damage {
  place: string;
  /** The stress to print for a remote one. */
  stressAt: (remote: number) => number;
  lifeAt: (level: Level) => number;
  notes: string[];
  /** The S-N data, in words. */
  data: string;
}

const LEVELS_SHOWN = 12;

/** Gives the levels that it lists, the most damaging first. */
export function recordDamage(
  { place, stressAt, lifeAt, notes, data }: Damage,
  spectrum: Spectrum,
  sheet: Worksheet,
): (Level & { life: number })[] {
  const levels = levelsOf(spectrum)
    .map((level) => ({ max: stressAt(level.max), min: stressAt(level.min), count: level.count, life: lifeAt(level) }))
    .sort((a, b) => b.count / b.life - a.count / a.life);
  const shown = levels.slice(0, LEVELS_SHOWN);
  const remarks = [
    levels.length > shown.length && `The ${shown.length} most damaging of ${sheet.show(levels.length)} levels.`,
    levels.length < spectrum.max.length && 'Like cycles are merged, as for crack growth.',
  ];
  sheet.table({
    title: `Damage in one block: ${place}`,
    columns: [
      ['Max', 'stress'],
      ['Min', 'stress'],
      ['Cycles n', 'none'],
      ['Life N', 'cycles'],
      ['n/N', 'none'],
    ],
    rows: shown.map(({ max, min, count, life }) => [max, min, count, life, count / life]),
    note: [...notes, ...remarks].filter(Boolean).join(' '),
  });
  const damage = levels.reduce((sum, { count, life }) => sum + count / life, 0);
  sheet.step({
    title: `Fatigue life: ${place}`,
    result: term('N_f', spectrum.cyclesPerBlock / damage, 'cycles'),
    formula: tex`\frac{${term('n_{block}', spectrum.cyclesPerBlock)}}{${term('\\Sigma\\, n/N', damage)}}`,
    source: basis(`Miner's rule, with ${data}`),
  });
  return shown;
}
