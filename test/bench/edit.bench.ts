// An edit elsewhere in a case that holds a million points, from the renderer's request to the worker's answer.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packSequence } from '../../src-core/loading/packed-sequence.ts';
import { Backend } from '../../src-main/api/backend.ts';
import { forSending } from '../../src-renderer/host/bulk.ts';

import { randomCycles } from '../support/plain-growth.ts';
import { medianMs, show } from './measure.ts';

const points = randomCycles(500_000, 1).flatMap(({ max, min }) => [max, min].map((each) => +each.toFixed(4)));
const example = (name: string) =>
  JSON.parse(readFileSync(new URL(`../../assets/examples/${name}.json`, import.meta.url), 'utf8'));
const home = mkdtempSync(join(tmpdir(), 'ligament-bench-'));
const backend = new Backend(home);

try {
  for (const name of ['skin-crack', 'swift-doubler'])
    for (const [form, sequence] of Object.entries({ packed: { packed: packSequence(points) }, listed: { points } })) {
      const base = { ...example(name), loading: { kind: 'sequence', scale: 14, ...sequence } };
      let edits = 0;
      const edit = async (change: (count: number) => object) => {
        const edited = { ...base, ...change(edits++) };
        const reply = await backend.send('analysis.run', forSending({ case: edited, job: `edit ${edits}` }));
        if (!reply.ok) throw new Error(JSON.stringify(reply.problems));
      };
      const changes = {
        'the detectable size': (count: number) => ({ inspection: { detectable: 0.2 + 0.01 * count } }),
        'the initial flaw': (count: number) => ({ crack: { ...base.crack, initial: 0.05 + 0.001 * count } }),
      };
      for (const [what, change] of Object.entries(changes))
        show(`${name}, ${form}: ${what}`, await medianMs(() => edit(change)), 'ms', { atMost: 200 });
    }
} finally {
  await backend.close();
  rmSync(home, { recursive: true });
}
