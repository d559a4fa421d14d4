/** The answer in words: the same on screen, on the command line and on the report's first page. */
import { formatNumber, withUnit } from '../presentation/format.ts';
import type { Result } from './result.ts';

export interface Headline {
  /** The id of the calculation step behind it. */
  step?: string;
  label: string;
  value: string;
  detail: string;
}

const count = (value: number, unit: string): string => `${formatNumber(Math.floor(value), 10)} ${unit}`;

export function headlines({ inspection, life, criticalCrack, criticalBy, units }: Result): Headline[] {
  const length = (size: number): string => withUnit(formatNumber(size), 'length', units);
  const time = (value: number | null, hours?: number | null): string =>
    value === null
      ? 'None'
      : count(value, inspection.unit) + (typeof hours === 'number' ? ` (${count(hours, 'h')})` : '');
  const lifeText = {
    grows: count(life.flights ?? life.cycles ?? 0, inspection.unit),
    'already-critical': 'Already critical',
    'no-growth': 'No growth',
  };
  const causes = {
    fracture: 'by fracture',
    'net-section yield': 'by net-section yield',
    end: 'at the end of the crack model',
    given: 'as given',
  };
  const source = inspection.detectableSource ? ` (${inspection.detectableSource})` : '';
  const { replacementBasis, cardTasks: tasks = [] } = inspection;
  const replacement =
    inspection.replaceBy === null ? '' : `, replace by ${count(inspection.replaceBy, inspection.unit)}`;
  return [
    {
      step: 'threshold',
      label: 'Threshold',
      value: time(inspection.threshold, inspection.hours?.threshold),
      detail: inspection.thresholdBasis,
    },
    {
      step: 'repeat',
      label: 'Repeat interval',
      value: time(inspection.repeat, inspection.hours?.repeat),
      detail: inspection.repeatBasis ?? capitalised(inspection.repeatGovernedBy),
    },
    {
      label: 'Method',
      value: inspection.methodLabel,
      detail: [
        `From the ${inspection.side}, finding ${length(inspection.detectable)}${source}`,
        ...(tasks.length > 1 ? tasks : []).map((task) => task.replace(/\.$/, '')),
      ].join('. '),
    },
    {
      step: 'life',
      label: 'Crack growth life',
      value: lifeText[life.finding],
      detail: `From ${length(life.from)} to ${length(life.to)}`,
    },
    {
      step: 'criticalCrack',
      label: 'Critical crack',
      value: length(criticalCrack),
      detail: capitalised(causes[criticalBy]),
    },
    {
      label: 'Category',
      value: inspection.category === null ? 'None' : inspection.category + replacement,
      detail: replacementBasis ? `${replacementBasis}. ${inspection.categoryReason}` : inspection.categoryReason,
    },
  ];
}

function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
