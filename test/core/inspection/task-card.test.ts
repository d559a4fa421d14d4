import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { analyse } from '../../../src-core/analyse.ts';
import { example } from '../../support/cases.ts';

const FAST = /^(swift-|bonded-|skin-|matched-|fuselage-|stop-|row-|blend-)/;

test('the cutout names the row that governs first, with its holes counted and its side', () => {
  const { card, drawings } = analyse(example('fuselage-cutout'));
  // 9.8 in holds 9 fasteners at 1 in, at each end; beside the cutout are 3 rows of 2, at each side.
  expect(card!.tasks[0]).toMatchObject({
    place: expect.stringMatching(/^Skin.* 18 .*row 1.*top and bottom/),
    side: 'inside',
  });
  expect(card!.tasks[0]!.governs).toEqual(['threshold', 'interval', 'replacement time']);
  expect(card!.tasks[0]!.mark!.zones!.map(({ around }) => around.length)).toEqual([9, 9]);
  expect(card!.tasks.map(({ side }) => side)).toEqual(['inside', 'inside', 'inside', 'outside', 'outside']);
  expect(card!.tasks[3]!.place).toMatch(/^Doubler.* 18 .*row 3/);
  expect(card!.shop!.parts!.at(-1)).toMatchObject({
    description: expect.stringContaining('MS20470AD6'),
    count: 2 * (27 + 6),
  });
  expect(card!.view.holes).toHaveLength(66);
  expect(drawings[0]!.shapes.filter((shape) => 'paint' in shape && shape.paint === 'fastener')).toHaveLength(66);
});

test('the antenna comes off first, what starts later comes last, and the stored tasks keep their words', () => {
  const { card, inspection } = analyse(example('antenna-doubler'));
  const { tasks, shop } = card!;
  expect(tasks[0]).toMatchObject({ place: expect.stringMatching(/^Remove the antenna/), side: 'outside' });
  expect(tasks.at(-1)).toMatchObject({ start: inspection.multiSite!.start, access: 'Fastener out' });
  expect(inspection.furtherTasks).toContain(
    'Remove the antenna for each inspection, and inspect around the holes under its base.',
  );
  // 52 rivets, and 4 screws with 2 nutplate rivets each. The first rivet is the case's first.
  const { rows } = shop!.tables!.at(-1)!;
  expect([rows.length, rows[0]]).toEqual([64, ['1 (A)', '−2.520', '−3.645']]);
  expect(shop!.sizes).toContainEqual(['Minimum edge distance', '0.4 in']);
});

test('a surface method for multi-site damage is done on each sheet from its own side', () => {
  const cracking = { multiSiteSetsInterval: true, multiSiteMethod: 'hfec' };
  const { tasks } = analyse(
    example('swift-lap-splice', {
      'repair.cracking': cracking,
      'repair.splice.thickness': 0.04,
      'inspection.side': 'inside',
    }),
  ).card!;
  expect(tasks.filter(({ start }) => start).map(({ place, side }) => [place.split(':')[0], side])).toEqual([
    ['Skin', 'inside'],
    ['Splice', 'outside'],
  ]);
});

test("a dish's drawing gives its taper, its radius and what is left", () => {
  const sizes = Object.fromEntries(analyse(example('corrosion-blend')).card!.shop!.sizes);
  // 0.5 ÷ 0.012; 1² ÷ (8 × 0.012) + 0.006; 0.125 − 0.012.
  expect(sizes.Taper).toMatch(/^41\.7 to 1/);
  expect(sizes.Radius).toMatch(/^10\.42 in/);
  expect(sizes['Remaining thickness']).toMatch(/^At least 0\.113 in/);
});

test.each(readdirSync('assets/examples').filter((name) => FAST.test(name)))(
  '%s leaves no further task off the card, and no task off its sketch',
  (name) => {
    const { card, inspection } = analyse(example(name.replace('.json', '')));
    expect(card!.tasks.length).toBeGreaterThan(inspection.furtherTasks.length);
    for (const { mark, place } of card!.tasks) expect(Object.values(mark!).flat(), place).not.toHaveLength(0);
  },
);

test("a bolt-hole probe gets no credit at a cutout's edge, so a second method joins the plan", () => {
  const { card, inspection } = analyse(example('ring-doubler', { 'inspection.method': 'bolt-hole' }));
  const bySurface = analyse(example('ring-doubler', { 'inspection.method': 'hfec' })).inspection;
  expect(card!.tasks).toContainEqual(expect.objectContaining({ method: 'High-frequency eddy current' }));
  expect(inspection.repeat).toBeGreaterThanOrEqual(bySurface.repeat!);
});
