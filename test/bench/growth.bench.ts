// The whole analysis, from the case to the result, against a plain loop that works out β and the law at every cycle.
import { readFileSync } from 'node:fs';
import { analyse } from '../../src-core/analyse.ts';
import { packSequence } from '../../src-core/loading/packed-sequence.ts';
import { countRainflow, MAX_SEQUENCE_POINTS } from '../../src-core/loading/rainflow.ts';
import { caseOf, type PlainCase, plainLife, randomCycles } from '../support/plain-growth.ts';
import { medianMs, show } from './measure.ts';

const PANEL = { width: 8, initial: 0.05, final: 1.5, yield: 53, walker: { c: 1.67e-9, n: 3.273, m: 0.618 } };
const WILLENBORG = { model: 'willenborg', shutoffRatio: 3, threshold: 1, constraint: 1 } as const;
const WHEELER = { model: 'wheeler', exponent: 1.5, constraint: 2 } as const;

/** A block of `length` cycles, scaled so that the life is about `life`. */
function problem(life: number, retardation?: PlainCase['retardation'], length = 100): PlainCase {
  const at = (peak: number) => ({ ...PANEL, cycles: randomCycles(length, peak), retardation });
  return at(10 * (analyse(caseOf(at(10))).life.cycles! / life) ** (1 / PANEL.walker.n));
}

async function race(name: string, plain: PlainCase, goal: { speed: number; percent: number }, runs: number) {
  const input = caseOf(plain);
  let [expected, found] = [0, 0];
  const baseline = await medianMs(() => (expected = plainLife(plain)), 3);
  const ours = await medianMs(() => (found = analyse(input).life.cycles!), runs);
  show(`${name}: life`, expected / 1e6, 'million');
  show(`${name}: baseline`, baseline, 'ms');
  show(`${name}: analysis`, ours, 'ms');
  show(`${name}: speed over the baseline`, baseline / ours, 'times', { atLeast: goal.speed });
  show(`${name}: difference in life`, 100 * Math.abs(found / expected - 1), '%', { atMost: goal.percent });
}

/** The most memory held at any report of progress, above that at the start. */
function heldMb(input: unknown) {
  const held = () => {
    gc!();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return (heapUsed + arrayBuffers) / 2 ** 20;
  };
  held();
  const start = held();
  let [most, reports] = [start, 0];
  analyse(input, () => reports++ % 100 === 0 && (most = Math.max(most, held())));
  return most - start;
}

await race('No retardation', problem(1e7), { speed: 100, percent: 0.1 }, 51);
await race('Willenborg', problem(1e7, WILLENBORG), { speed: 5, percent: 0.2 }, 5);
await race('Wheeler', problem(1e7, WHEELER), { speed: 5, percent: 0.2 }, 5);
await race('Willenborg, block of 2,000', problem(1e7, WILLENBORG, 2000), { speed: 25, percent: 0.2 }, 5);
await race('Wheeler, block of 2,000', problem(1e7, WHEELER, 2000), { speed: 25, percent: 0.2 }, 5);
show('Memory held with retardation, 1 million cycles', heldMb(caseOf(problem(1e6, WILLENBORG))), 'MB');
show('Memory held with retardation, 100 million cycles', heldMb(caseOf(problem(1e8, WILLENBORG))), 'MB');

const examples = new URL('../../assets/examples/', import.meta.url);
for (const name of ['skin-crack', 'swift-doubler', 'flight-mix', 'cabin-pressure', 'matched-curve']) {
  const input = JSON.parse(readFileSync(new URL(`${name}.json`, examples), 'utf8'));
  show(`A usual case: ${name}`, await medianMs(() => analyse(input), 21), 'ms', { atMost: 20 });
}

const points = randomCycles(MAX_SEQUENCE_POINTS / 2, 1).flatMap(({ max, min }) => [max, min]);
const longest = { ...caseOf(problem(1e7)), loading: { kind: 'sequence', packed: packSequence(points), scale: 8 } };
show('Rainflow count of 10 million points', await medianMs(() => countRainflow(points, 'closed'), 3), 'ms');
// With no warm-up, since a second analysis finds the sequence counted.
const start = performance.now();
analyse(longest);
show('Analysis of a case with 10 million packed points', performance.now() - start, 'ms');
