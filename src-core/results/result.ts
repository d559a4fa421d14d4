import type { UnitSystem } from '../fields/units.ts';
import type { Simplified } from '../growth/crack-history.ts';
import type { CriticalCrack } from '../growth/residual-strength.ts';
import type { InspectionPlan } from '../inspection/inspection-plan.ts';
import type { TaskCard } from '../inspection/task-card.ts';
import type { DefaultUsed, Margin, Section, ValueOrigin, Warning } from '../presentation/blocks.ts';
import type { Drawing } from '../presentation/drawing.ts';
import type { Reference } from '../presentation/references.ts';

export interface Life {
  /** `null` where the crack stops growing. */
  cycles: number | null;
  flights?: number | null;
  hours?: number | null;
  from: number;
  to: number;
  finding: 'grows' | 'already-critical' | 'no-growth';
}

/** The figures of a result, in the case's units. `verify` compares these with a report. */
export interface Figures {
  /** The repair kind's own findings. */
  repair: { kind: string } & Record<string, unknown>;
  life: Life;
  criticalCrack: number;
  criticalBy: CriticalCrack['cause'];
  initialBeta?: number;
  baseline?: Life & { criticalCrack: number };
  lifeRatio?: number | null;
  simplified?: Simplified;
  inspection: InspectionPlan;
}

export interface Result extends Figures {
  title: string;
  units: UnitSystem;
  warnings: Warning[];
  defaults: DefaultUsed[];
  origins?: ValueOrigin[];
  leastMargin?: Margin;
  drawings: Drawing[];
  /** A study's trials have none. */
  card?: TaskCard;
  sections: Section[];
  references: Reference[];
}

export function figuresOf({
  repair,
  life,
  criticalCrack,
  criticalBy,
  initialBeta,
  baseline,
  lifeRatio,
  simplified,
  inspection,
}: Result): Figures {
  return { repair, life, criticalCrack, criticalBy, initialBeta, baseline, lifeRatio, simplified, inspection };
}
