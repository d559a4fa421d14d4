import { expect, test } from 'vitest';
import { expectWithin } from '../../support/cases.ts';
import { run, warningsOf } from '../repairs/fastened/joints.ts';

const strip = (changes: object = {}) => run('swift-doubler', { 'repair.width': undefined, ...changes });
const INSPECTED = { 'repair.cracking': { multiSiteSetsInterval: true, multiSiteMethod: 'bolt-hole' } };

test('a repair that is not inspected for multi-site damage is replaced before it matters', () => {
  const result = strip({ 'inspection.designGoal': 60_000 });
  const start = Math.floor(result.repair.multiSite.life / 2);
  expect(result.inspection).toMatchObject({ category: 'C', replaceBy: start, multiSite: { start, method: null } });
  expect(warningsOf(result)).toMatch(
    /must be replaced by .* short of the design goal.* could stay until 26,9\d\d flights/,
  );
});

test('the start is no later than a third of the mean fatigue life', () => {
  expectWithin(strip({ 'inspection.thresholdFactor': 1 }).inspection.multiSite.start, 53_800 / 3, 0.5);
});

test('inspections for it add a task, bound the interval and keep the repair to half its mean life', () => {
  const { inspection } = strip(INSPECTED);
  expectWithin(inspection.replaceBy, 53_800 / 2, 0.5);
  expect(inspection.furtherTasks).toEqual([
    expect.stringMatching(/^From .* bolt-hole eddy current of every hole of skin, row 1/),
  ]);
  const alone = strip({ inspection: { method: 'bolt-hole', side: 'inside' } }).repair.multiSite.repeat;
  expect(inspection.repeat).toBe(Math.min(alone, strip().inspection.repeat));
});

test('a sheet that outlasts the repair keeps its fasteners in, unless it is about as highly stressed', () => {
  expect(run('antenna-doubler', {}).inspection.furtherTasks.at(-1)).toMatch(
    /bolt-hole eddy current of every hole of skin(?!.*doubler)/,
  );
  const { inspection } = run('swift-lap-splice', { ...INSPECTED, 'repair.splice.thickness': 0.04 });
  expect(inspection.furtherTasks.at(-1)).toMatch(/every hole of .*; /);
});

test('the repair is permanent where its replacement lies past the design goal', () => {
  expect(strip({ ...INSPECTED, 'inspection.designGoal': 25_000 }).inspection).toMatchObject({
    category: 'B',
    replaceBy: null,
  });
  const early = strip({ 'inspection.designGoal': 10_000 });
  expect(early.inspection).toMatchObject({ category: 'B', replaceBy: null, furtherTasks: [] });
  expect(warningsOf(early)).not.toContain('Multi-site');
});

test('a method that cannot find it earns nothing', () => {
  const result = strip({ 'repair.cracking': { multiSiteSetsInterval: true, multiSiteMethod: 'general-visual' } });
  expect(result.inspection).toMatchObject({ repeat: null, category: 'C', replaceBy: result.inspection.threshold });
  expect(result.warnings[0].level).toBe('critical');
});

test('an earlier time limit still governs', () => {
  expect(strip({ 'inspection.timeLimit': 500 }).inspection.replaceBy).toBe(500);
  expect(strip({ 'inspection.timeLimit': 50_000 }).inspection.replaceBy).toBe(strip().inspection.replaceBy);
});
