import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { example } from '../../support/cases.ts';

const FAST = /^(swift-|bonded-|skin-|matched-|fuselage-)/;

test('the cutout names the row that governs first, with its holes counted and its side', () => {
  const { card, drawings } = analyse(example('fuselage-cutout'));
  // 9.8 in holds 9 fasteners at 1 in, at each end; beside the cutout are 3 rows of 2, at each side.
  expect(card!.tasks[0]).toMatchObject({
    place: expect.stringMatching(/^Skin.* 18 .*row 1.*top and bottom/),
    side: 'inside',
  });
  expect(card!.tasks[1]).toMatchObject({ place: expect.stringMatching(/^Doubler.* 18 .*row 3/), side: 'outside' });
  expect(card!.parts!.at(-1)).toMatchObject({
    description: expect.stringContaining('MS20470AD6'),
    count: 2 * (27 + 6),
  });
  for (const drawing of [card!.sketch!, drawings[0]!])
    expect(drawing.shapes.filter((shape) => 'paint' in shape && shape.paint === 'fastener')).toHaveLength(66);
});

test.each(readdirSync('assets/examples').filter((name) => FAST.test(name)))(
  '%s leaves no further task off the card',
  (name) => {
    const { card, inspection } = analyse(example(name.replace('.json', '')));
    expect(card!.tasks.length).toBeGreaterThan(inspection.furtherTasks.length);
  },
);

test("a bolt-hole probe gets no credit at a cutout's edge, so a second method joins the plan", () => {
  const { card, inspection } = analyse(example('ring-doubler', { 'inspection.method': 'bolt-hole' }));
  const bySurface = analyse(example('ring-doubler', { 'inspection.method': 'hfec' })).inspection;
  expect(card!.tasks).toContainEqual(expect.objectContaining({ method: 'High-frequency eddy current' }));
  expect(inspection.repeat).toBeGreaterThanOrEqual(bySurface.repeat!);
});
