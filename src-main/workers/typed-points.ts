/**
 * A case's long list of points reaches a worker in shared memory, which takes no copying. Each side keeps the last
 * that it made, and uses it again only if every point is the same.
 */
import { valueAt, withValue } from '../../src-core/fields/paths.ts';
import { areSamePoints, longPointsOf, POINTS_PATH } from '../../src-core/loading/sequence.ts';

let shared = new Float64Array(new SharedArrayBuffer(0));
let listed: number[] = [];

export function withTypedPoints(input: unknown): unknown {
  const points = longPointsOf(input);
  if (!points) return input;
  if (!areSamePoints(points, shared)) {
    shared = new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT * points.length));
    shared.set(points);
  }
  return withValue(input, POINTS_PATH, shared);
}

export function withListedPoints(input: unknown): unknown {
  const typed = valueAt(input, POINTS_PATH);
  if (!(typed instanceof Float64Array)) return input;
  if (!areSamePoints(listed, typed)) listed = Array.from(typed);
  return withValue(input, POINTS_PATH, listed);
}
