import { expect, test } from 'vitest';
import { facingOf, type Whereabouts } from '../../../src-core/presentation/shop/facing.ts';
import type { PlanView } from '../../../src-core/presentation/shop/plan-view.ts';

/** Where FWD and UP point on the page. */
function arrows(plan: Partial<PlanView>, where: Whereabouts): (string | undefined)[] {
  const { turned, forward, up } = facingOf({ figures: [], ...plan }, where);
  return [forward, up].map((direction) => {
    const [x, y] = direction ? turned(direction) : [];
    return direction && (x ? (x < 0 ? 'left' : 'right') : y! > 0 ? 'up' : 'down');
  });
}

const DIRECTIONS: Partial<PlanView>[] = [
  { axial: 'x' },
  { axial: 'y' },
  { forward: [1, 0] },
  { up: [-1, 0] },
  { forward: [0, 1], up: [1, 0], handed: ['x', 'y'] },
  { forward: [0, 1], up: [-1, 0], handed: ['x', 'y'] },
];

// Standing outside at the left side, the nose is at one's left hand. Each change of side or face swaps it.
test.each([
  ['left', 'outside', 'left'],
  ['right', 'outside', 'right'],
  ['left', 'inside', 'right'],
  ['right', 'inside', 'left'],
] as const)('on the %s side, from the %s, the nose is to the %s', (side, face, nose) => {
  for (const plan of DIRECTIONS) expect(arrows({ ...plan, face }, { side })).toEqual([nose, 'up']);
});

test('a direction that nothing gives is left out', () => {
  expect(arrows({}, { side: 'left' })).toEqual([undefined, undefined]);
  expect(arrows({ axial: 'y' }, { side: 'left', isFuselage: false })).toEqual([undefined, undefined]);
  expect(arrows({ axial: 'y', handed: ['x'] }, { side: 'left' })).toEqual(['left', undefined]);
  expect(arrows({ axial: 'y', handed: ['y'] }, { side: 'left' })).toEqual([undefined, 'up']);
  expect(arrows({ axial: 'y' }, { side: 'center' })).toEqual(['left', undefined]);
});

test('a layout is mirrored only for a recorded side, and the caption says so', () => {
  const plan: PlanView = { figures: [], forward: [0, 1], up: [-1, 0], handed: ['x', 'y'] };
  expect(arrows(plan, {})).toEqual(['right', 'up']);
  expect(facingOf(plan, {}).caption).toContain("Drawn for the aircraft's right side");
  expect(facingOf(plan, { side: 'right' }).caption).not.toContain('mirror');
  expect(facingOf(plan, { side: 'left' }).caption).toContain('mirror image');
});
