import { describe, expect, test } from 'vitest';
import { analyse, analyseWithStudies } from '../../../src-core/analyse.ts';
import { CASE_FIELDS, parseCase } from '../../../src-core/case/schema.ts';
import { applies, fieldsAlong } from '../../../src-core/fields/field-tree.ts';
import { valueAt } from '../../../src-core/fields/paths.ts';
import { statementOf, warningOf } from '../../../src-core/presentation/warning.ts';
import { listExamples } from '../../../src-main/installation/examples.ts';
import { dossierOf } from '../../../src-main/report/contents/gather-dossier.ts';
import { example } from '../../support/cases.ts';

const COMMAND =
  /(^|[.;:] )(add|check|choose|clear|correct|enter|extend|give|make|remove|see|set|show|take|try|use|widen) (?!of|is\b)/i;

function isOnForm(input: object, path: string): boolean {
  const keys = path.split('.');
  const trail = fieldsAlong(CASE_FIELDS, input, path);
  const siblingsAt = (depth: number) => (depth === 0 ? input : (valueAt(input, keys.slice(0, depth).join('.')) ?? {}));
  return (
    trail.length === keys.length &&
    path !== 'repair.kind' &&
    trail.every((field, depth) => applies(field, siblingsAt(depth) as Record<string, unknown>))
  );
}

test('a message ends with its advice, and the statement is the rest', () => {
  const warning = warningOf('It is 0.04 in thick.', { advice: 'Enter the Kc for 0.04 in.', path: 'material' });
  expect(warning.message).toBe('It is 0.04 in thick. Enter the Kc for 0.04 in.');
  expect(statementOf(warning)).toBe('It is 0.04 in thick.');
  expect(warningOf('Not checked.')).toStrictEqual({ level: 'caution', message: 'Not checked.' });
});

describe.each(listExamples())('$name', ({ case: input }) => {
  test('links its warnings to fields of its form, and keeps their advice out of the report', () => {
    const result = analyseWithStudies(input);
    const warnings = [result, ...result.studies].flatMap((each) => each.warnings);
    expect(warnings.filter(({ path }) => path !== undefined && !isOnForm(input, path))).toEqual([]);

    const dossier = dossierOf({ case: parseCase(input), result });
    const printed = [dossier.result, ...dossier.result.studies].flatMap((each) => [
      ...each.warnings.map(({ message }) => message),
      ...each.defaults.map(({ reason }) => reason),
    ]);
    const items = dossier.items.map(({ text }) => text);
    expect([...printed, ...items, result.inspection.categoryReason].filter((text) => COMMAND.test(text))).toEqual([]);
  });
});

test('the warning of secondary bending leads to the choice that includes it', () => {
  const { warnings } = analyse(example('swift-hidden-crack'));
  const path = warnings.find(({ message }) => message.includes('secondary bending'))!.path!;
  expect(JSON.stringify(analyse(example('swift-hidden-crack', { [path]: true })).warnings)).not.toContain(
    'secondary bending',
  );
});

test('the end of a crack model is a warning only for the crack whose life is given', () => {
  const ending = /end of its model/;
  expect(JSON.stringify(analyse(example('beta-table')).warnings)).toMatch(ending);
  const { warnings, sections } = analyse(example('fuselage-cutout'));
  expect(JSON.stringify(warnings)).not.toMatch(ending);
  expect(JSON.stringify(sections)).toMatch(ending);
});
