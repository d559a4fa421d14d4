import { describe, expect, test } from 'vitest';
import { analyse, analyseWithStudies } from '../../src-core/analyse.ts';
import { REPAIR_KINDS } from '../../src-core/case/registry.ts';
import { caseInUnits } from '../../src-core/case/schema.ts';
import { stepLines } from '../../src-core/presentation/equation.ts';
import { typeset } from '../../src-core/presentation/typeset.ts';
import { listExamples } from '../../src-main/installation/examples.ts';
import { isArithmetic, worksOut } from '../support/calculator.ts';
import { example, expectWithin } from '../support/cases.ts';

test.each(REPAIR_KINDS)('a new $id repair starts from an example of its kind', ({ id, starter }) => {
  expect(example(starter).repair.kind).toBe(id);
});

describe.each(listExamples())('$name', ({ case: input }) => {
  const other = caseInUnits(input, input.units === 'us' ? 'si' : 'us');

  test('has a drawing, typesets every step, explains every symbol and prints no NaN', () => {
    const result = analyseWithStudies(input);
    expect(result.drawings).not.toHaveLength(0);
    const blocks = [result, ...result.studies].flatMap(({ sections }) => sections).flatMap(({ blocks }) => blocks);
    for (const line of blocks.flatMap((block) => (block.type === 'step' ? stepLines(block) : []))) {
      expect(typeset(line).outlines, line).not.toHaveLength(0);
    }
    const symbols = blocks.flatMap((block) => (block.type === 'step' ? block.symbols : []));
    expect(symbols.filter(({ meaning }) => meaning === '')).toEqual([]);
    const text = JSON.stringify(result, (_key, value) => (Number.isNaN(value) ? 'NaN' : value));
    expect(text).not.toMatch(/NaN|undefined|\[object/);
  });

  test('prints values that give each step’s outcome on a calculator, in both units', () => {
    const steps = [input, other]
      .map((each) => analyseWithStudies(each))
      .flatMap((result) => [result, ...result.studies])
      .flatMap(({ sections }) => sections.flatMap(({ blocks }) => blocks))
      .flatMap((block) => (block.type === 'step' && isArithmetic(block.substituted) ? block : []));
    expect(steps).not.toHaveLength(0);
    expect(steps.filter((step) => !worksOut(step))).toEqual([]);
  });

  test('gives the same life in the other units, and converts back without drift', () => {
    expectWithin(analyse(other).life.cycles, analyse(input).life.cycles!, 1e-4);
    expect(caseInUnits(other, input.units)).toEqual(input);
  });
});
