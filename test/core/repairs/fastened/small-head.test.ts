import { expect, test } from 'vitest';
import { analyse } from '../../../../src-core/analyse.ts';
import { example } from '../../../support/cases.ts';

test.each([
  ['fuselage-cutout', 'repair.fastener.headDiameter', 0.191],
  ['antenna-doubler', 'repair.fasteners.0.headDiameter', 0.159],
])('%s: the shank typed as the head gets a critical warning at that field', (name, path, shank) => {
  const criticalAt = (head: number) =>
    analyse(example(name, { [path]: head })).warnings.flatMap((each) => (each.level === 'critical' ? each.path : []));
  expect(criticalAt(shank)).toEqual([path]);
  expect(criticalAt(1.5 * shank)).toEqual([]);
});
