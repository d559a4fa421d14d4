import { describe, expect, test } from 'vitest';
import { analyse, runStudy } from '../../../../src-core/analyse.ts';
import { caseInUnits } from '../../../../src-core/case/schema.ts';
import { example, refusal } from '../../../support/cases.ts';
import { messages, run } from './helpers.ts';

const study = (name: string, id: string, options: object, changes = {}) =>
  runStudy(example(name, { ...changes, studies: { [id]: options } }), id);

describe('the blend advisor', () => {
  test('gives the shortest scallop that meets an interval', () => {
    const { findings, proposals } = study('blend-out', 'blendAdvisor', { damageDepth: 0.05, interval: 230 });
    const length = findings.length as number;
    expect(length).toBeGreaterThan(1);
    expect(analyse(proposals[0]!.case).inspection.repeat).toBeGreaterThanOrEqual(230);
    expect(run('blend-out', { 'repair.depth': 0.05, 'repair.length': length - 0.1 }).inspection.repeat).toBeLessThan(
      230,
    );
  });

  test('says so where none does', () => {
    const outcome = study('blend-out', 'blendAdvisor', { lifeRatio: 0.99 });
    expect(outcome).toMatchObject({ findings: { length: null }, proposals: [] });
    expect(outcome.warnings).toContainEqual(
      expect.objectContaining({ level: 'critical', message: expect.stringContaining('No scallop') }),
    );
  });

  test('proposes a round length in SI, and warns of sizing by the formula', () => {
    const input = caseInUnits(example('handbook-blend-out', { studies: { blendAdvisor: { lifeRatio: 0.5 } } }), 'si');
    const outcome = runStudy(input, 'blendAdvisor');
    // The handbook's scallop of 50.8 mm has a life ratio of 0.511.
    expect([49, 50]).toContain((outcome.proposals[0]!.case.repair as any).length);
    expect(messages(outcome)).toContain('Choose the elastic solution');
  });

  test.each([
    [{}, 'lifeRatio'],
    [{ lifeRatio: 0.5, damageDepth: 3 }, 'damageDepth'],
    [{ lifeRatio: 0.5, maxLength: 0.1 }, 'maxLength'],
  ])('refuses %j', (options, field) => {
    expect(refusal(() => study('blend-out', 'blendAdvisor', options))[0]!.path).toBe(`studies.blendAdvisor.${field}`);
  });
});

test('the allowable depth meets the life ratio, and the next depth does not', () => {
  const { findings } = study('blend-out', 'allowableDepth', { lifeRatio: 0.6, lengths: [2] });
  const [{ depth }] = findings.allowable as [{ depth: number }];
  expect(run('blend-out', { 'repair.depth': depth }).lifeRatio).toBeGreaterThanOrEqual(0.6);
  expect(run('blend-out', { 'repair.depth': depth + 0.001 }).lifeRatio).toBeLessThan(0.6);
});

describe('the radius advisor', () => {
  const changes = { 'repair.width': undefined };

  test('among single arcs takes the largest radius that can be made, as Burchill and Heller advise', () => {
    const { findings, proposals } = study('blended-hole', 'holeAdvisor', { lifeRatio: 0.8, maxRadius: 0.45 }, changes);
    expect(findings).toMatchObject({ blendRadius: 0.45, shape: 'Single arc, one side' });
    expect(analyse(proposals[0]!.case).lifeRatio).toBeGreaterThanOrEqual(0.8);
  });

  test('says so where none does', () => {
    const outcome = study('blended-hole', 'holeAdvisor', { lifeRatio: 1.5, maxRadius: 0.45 }, changes);
    expect(outcome.findings.blendRadius).toBeNull();
    expect(messages(outcome)).toContain('No blend 0.125 in deep');
  });
});
