import { expect, test } from 'vitest';
import { formatList } from '../../../src-core/presentation/format.ts';

test.each([0, 1, 2, 3, 4])('a list of %i reads as in US English', (length) => {
  const items = ['skin', 'doubler', 'tripler', 'filler'].slice(0, length);
  expect(formatList(items)).toBe(new Intl.ListFormat('en-US').format(items));
});
