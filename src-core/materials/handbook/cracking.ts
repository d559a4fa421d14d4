/** The growth law and the toughness that go with a handbook sheet. MIL-HDBK-5J has neither for sheet. */
import { basis, cite, type Reference } from '../../presentation/references.ts';
import type { Alloy } from '../alloy.ts';
import { MIL_HDBK_5J } from '../handbook-curves.ts';
import type { Growth } from '../laws/growth-laws.ts';
import { LIBRARY } from '../library.ts';
import type { Provenance, Sourced } from '../sourced.ts';
import type { SheetChoice } from './choice.ts';

const FAA_DATABASE: Reference = {
  short: 'DOT/FAA/AR-05/15',
  full: 'DOT/FAA/AR-05/15 (2005). Fatigue Crack Growth Database for Damage Tolerance Analysis. Read from its transcription in DAMOCLES.',
};

/** `note` gives the limits of the value, or without one what to look up. */
interface Toughness {
  toughness?: Sourced;
  note: string;
}

export interface Cracking {
  alloy: Alloy | 'other';
  growth?: Provenance & { value: Growth };
  toughness?: Sourced;
  notes: { growth: string; toughness: string };
}

const lookUpToughness = (what: string): Toughness => ({
  note: `Ligament has no toughness for ${what}. Look up Kc for this thickness and crack direction in the manufacturer's data or DOT/FAA/AR-05/15, or K1c in MMPDS.`,
});

/** The least measured, by crack orientation. A load across the grain drives a T-L crack. */
function planeStrain(plate: string, lt: number, tl: number | undefined, { grain }: SheetChoice): Toughness {
  const [value, orientation] = grain === 'L' ? [lt, 'L-T'] : [tl, 'T-L'];
  if (value === undefined) return lookUpToughness(`${plate} loaded across the grain (T-L)`);
  return {
    toughness: { value, source: cite(MIL_HDBK_5J, `table 3.1.2.1.6, ${orientation} minimum`), checked: 'transcribed' },
    note: `The toughness is the least K1c measured on ${plate} plate. A thin part is tougher, so a Kc for its thickness gives a longer critical crack. It does not cover short-transverse load.`,
  };
}

function of2024Sheet(_choice: SheetChoice, gauge: number): Toughness {
  const source = cite(FAA_DATABASE, 'figure B-4');
  const wide =
    'Wide panels are tougher: Swift (1971) measured 145 ksi√in on a 120 in panel cracked along the grain. Narrow ones yield first, which is checked apart.';
  if (gauge <= 0.1005)
    return {
      toughness: { value: 74.3, source, checked: 'transcribed' },
      note: `The toughness is a typical Kc of 0.100 in sheet, L-T, not a minimum. ${wide}`,
    };
  return {
    toughness: { value: 70.8, source, checked: 'derived' },
    note: `The toughness is the typical Kc of 0.100 in sheet, 74.3 ksi√in (L-T), lowered for a thickness of 0.249 in by the NASGRO thickness rule with K1c = 30 ksi√in, Fty = 53 ksi and Ak taken as 1. ${wide}`,
  };
}

function of7075Sheet(choice: SheetChoice, gauge: number): Toughness {
  if (gauge > 0.1255) return planeStrain('7075-T651', 20, 18, choice);
  const isAlong = choice.grain === 'L';
  return {
    toughness: { value: isAlong ? 49.9 : 42.2, source: cite(FAA_DATABASE, 'figure B-25'), checked: 'derived' },
    note: `The toughness is a typical Kc of 0.450 in 7075-T651 plate, L-T, taken for sheet because thinner material is tougher.${isAlong ? '' : ' For a crack along the grain it is lowered by 22/26, the ratio of mean K1c in MIL-HDBK-5J, table 3.1.2.1.6.'} It is not a minimum.`,
  };
}

interface Temper {
  alloy: Cracking['alloy'];
  /** An entry of the library. */
  law?: string;
  lawNote: string;
  toughness: (choice: SheetChoice, gauge: number) => Toughness;
}

const MEAN_FIT = 'The growth law is a published fit, not a bound on the scatter.';

const TEMPERS: Record<string, Temper> = {
  '2024-T3': {
    alloy: '2024-T3',
    law: '2024-t3-swift-forman',
    lawNote: `${MEAN_FIT} Against three test points of DOT/FAA/AR-05/15 at R = 0 it is 4% to 34% slow.`,
    toughness: of2024Sheet,
  },
  '7075-T6': {
    alloy: '7075-T6',
    law: '7075-t6-schwarmann',
    lawNote: `${MEAN_FIT} Public constants for this alloy differ by nearly three times in rate.`,
    toughness: of7075Sheet,
  },
  '2024-T351': {
    alloy: 'other',
    law: '2024-t351-schwarmann',
    lawNote: MEAN_FIT,
    toughness: (choice) => planeStrain('2024-T351', 27, undefined, choice),
  },
  '7075-T651': {
    alloy: 'other',
    law: '7075-t651-faa-walker',
    lawNote: `${MEAN_FIT} It is for L-T cracks.`,
    toughness: (choice) => planeStrain('7075-T651', 20, 18, choice),
  },
  '7075-T7351': {
    alloy: 'other',
    law: '7075-t7351-schwarmann',
    lawNote: MEAN_FIT,
    toughness: (choice) => planeStrain('7075-T7351', 25, 21, choice),
  },
  '6061-T6': {
    alloy: 'other',
    lawNote: "Ligament has no growth law for 6061-T6. Look up da/dN data in the manufacturer's data or in NASGRO.",
    toughness: () => lookUpToughness('6061-T6'),
  },
};

export function sheetCracking(choice: SheetChoice, gauge: number): Cracking {
  const temper = TEMPERS[choice.sheet.split(' ')[0] as string] as Temper;
  const entry = LIBRARY.find(({ id }) => id === temper.law);
  const { toughness, note } = temper.toughness(choice, gauge);
  return {
    alloy: temper.alloy,
    growth: entry && {
      value: entry.material.growth,
      source: basis(entry.material.source ?? ''),
      checked: entry.basis === 'primary' ? 'original' : 'transcribed',
    },
    toughness,
    notes: { growth: temper.lawNote, toughness: note },
  };
}
