/** The last appendix: every symbol that the report's equations use, and the abbreviations. */
import { typeset } from '../../../src-core/presentation/typeset.ts';
import { lineHeight } from '../pages/lettering.ts';
import { INK, type PageWriter } from '../pages/page-writer.ts';
import { paintEquation } from '../pages/paint.ts';
import { writeFacts } from '../pages/write-table.ts';
import type { Chapter } from './chapter.ts';

const STYLE = { size: 8.5 };
const SYMBOL_SCALE = 9 / 1000;
const COLUMNS = { meaning: 92, equations: 88 };
const PADDING = 1.2;
const MOST_EQUATIONS = 3;
const GREEK = 'alpha beta gamma delta varepsilon theta kappa lambda nu rho sigma tau phi varphi chi omega'.split(' ');
const ABBREVIATIONS: [string, string][] = [
  ['Category A, B, C', 'Permanent; permanent with supplemental inspection; temporary, to be replaced'],
  ['DER', 'Designated Engineering Representative'],
  ['Kt', 'Stress concentration factor'],
  ['NDT, NDI', 'Nondestructive testing, or inspection'],
  ['Rogue flaw', 'The initial crack that is assumed at the worst place'],
  ['S-N', 'Stress against cycles to a fatigue crack'],
];

/** Latin letters before Greek, each by its first letter whatever its case. */
function sortKey(symbol: string): string {
  const plain = symbol.replace(/\\(frac|overline|bar|tilde|left|right|sum|cos)(?![a-z])|[{}()_ ]/g, '').toLowerCase();
  const rank = GREEK.findIndex((name) => plain.startsWith(`\\${name}`));
  return rank < 0 ? `0${plain}` : `1${String(rank).padStart(2, '0')}${plain}`;
}

function writeRow(page: PageWriter, symbol: string, meaning: string, equations: number[]): void {
  const { doc, lettering, left, width } = page;
  // A stacked fraction would make its row three times as high.
  const painted = typeset(`\\textstyle ${symbol}`);
  const scale = Math.min(SYMBOL_SCALE, (COLUMNS.meaning - 10) / painted.width);
  const meaningWidth = width - COLUMNS.meaning - COLUMNS.equations;
  const lines = lettering.wrap(meaning, meaningWidth, STYLE);
  const ascent = Math.max(painted.ascent * scale, 0.76 * lineHeight(STYLE));
  const descent = Math.max(painted.descent * scale, (lines.length - 0.76) * lineHeight(STYLE));
  const height = ascent + descent + 2 * PADDING;
  page.reserve(height);
  const baseline = doc.y + PADDING + ascent;
  const top = baseline - 0.76 * lineHeight(STYLE);
  const numbers = equations.slice(0, MOST_EQUATIONS).join(', ') + (equations.length > MOST_EQUATIONS ? ', …' : '');
  paintEquation(page, painted, left + 4, baseline, scale);
  lettering.lines(lines, left + COLUMNS.meaning, top, meaningWidth, STYLE);
  lettering.lines([numbers], left, top, width - 4, { ...STYLE, colour: INK.faint, align: 'right' });
  doc.y += height;
  page.rule();
}

export function symbolsChapter(): Chapter {
  const write = (page: PageWriter): void => {
    page.paragraph(
      'On the right are the numbers of the equations that use each symbol. Symbols follow their sources, so a letter with two meanings is listed twice. An i or j in a subscript stands for a number.',
    );
    page.rule();
    const sorted = [...page.symbols.values()].sort(
      (a, b) => sortKey(a.symbol).localeCompare(sortKey(b.symbol), 'en') || a.symbol.localeCompare(b.symbol, 'en'),
    );
    for (const { symbol, meaning, equations } of sorted) writeRow(page, symbol, meaning, equations);
    page.gap(12);
    writeFacts(page, ABBREVIATIONS);
  };
  return { title: 'Symbols and terms', write };
}
