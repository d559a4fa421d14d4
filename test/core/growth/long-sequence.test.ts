// What is worked out from a long sequence is kept for the next analysis. None of it may outlive an input.
import { expect, test } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { withValue } from '../../../src-core/fields/paths.ts';
import { withListedPoints, withTypedPoints } from '../../../src-main/workers/typed-points.ts';
import { example, expectWithin, NASGRO, refusal } from '../../support/cases.ts';
import { randomCycles } from '../../support/plain-growth.ts';

const points = randomCycles(11_000, 1).flatMap(({ max, min }) => [max, min - 0.1]);
const loading = { kind: 'sequence', scale: 16, points };
const WALKER = { law: 'walker', units: 'us', c: 1.67e-9, n: 3.273, m: 0.618 };
const skin = (changes = {}) => example('skin-crack', { loading, ...changes });

/** Another sequence in between leaves nothing kept of this one. */
function afresh(input: unknown) {
  analyse(skin({ 'loading.points': [0, 1] }));
  return analyse(input);
}

test.each<[string, unknown, any]>([
  ['material.growth.c', 6e-7, skin()],
  ['material.growth.kf', 60, skin()],
  ['material.growth.m', 0.3, skin({ 'material.growth': WALKER })],
  ['loading.negativeStress', 'keep', skin({ 'material.growth': NASGRO })],
  ['loading.scale', 17, skin()],
  ['loading.points.5000', 1.4, skin()],
  ['repair.width', 6, skin({ 'material.growth': NASGRO })],
  ['crack.initial', 0.2, skin()],
  ['repair.skin.thickness', 0.05, example('swift-doubler', { loading })],
])('after a change of %s, the result is that of a first analysis', (path, value, before) => {
  const after = withValue(before, path, value);
  const [earlier, edited] = [afresh(before), analyse(after)];
  expect(edited.life.cycles).not.toBe(earlier.life.cycles);
  expect(edited).toEqual(afresh(after));
});

test('a list that is changed in place is counted and sent anew', () => {
  const input = skin({ 'loading.points': [...points] });
  const crossed = () => withListedPoints(structuredClone(withTypedPoints(input)));
  const earlier = analyse(input);
  expect(crossed()).toEqual(input);
  input.loading.points[5000] = 1.4;
  expect(crossed()).toEqual(input);
  expect(analyse(input).life.cycles).toBeLessThan(earlier.life.cycles!);
});

test('a long list is still checked point by point', () => {
  const input = withListedPoints(withTypedPoints(skin({ 'loading.points.21000': '0.5' })));
  expect(refusal(() => analyse(input))).toMatchObject([{ path: 'loading.points.21000' }]);
});

test("Forman's law over a long block gives the life of a plain loop", () => {
  // Severe cycles first, so that their order counts.
  const cycles = randomCycles(12_000, 16)
    .map(({ max }) => ({ max, min: 1, count: 1 }))
    .sort((a, b) => b.max - a.max);
  const input = example('skin-crack', { loading: { kind: 'flight', cycles }, 'crack.final': 1 });
  const { c, n, kf } = input.material.growth;
  let life = 0;
  for (let size = input.crack.initial; size < 1; life++) {
    const { max, min } = cycles[life % cycles.length]!;
    const range = (max - min) * Math.sqrt(Math.PI * size);
    size += (c * range ** n) / ((1 - min / max) * kf - range);
  }
  expectWithin(analyse(input).life.cycles, life, 0.2);
});
