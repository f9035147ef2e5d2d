import type { Spread } from '../apps/web/src/lab/scorecard/results';

function pick(sorted: number[], low: number, high: number): Spread {
  const at = (index: number) => Number((sorted[index] ?? NaN).toPrecision(5));
  return { median: at(Math.floor(sorted.length / 2)), low: at(low), high: at(high) };
}

/** With three samples, the quartiles are the lowest and the highest. */
export function spreadOf(samples: number[]): Spread {
  const sorted = samples.toSorted((a, b) => a - b);
  const last = sorted.length - 1;
  return pick(sorted, Math.floor(last / 4), Math.ceil((last * 3) / 4));
}

/**
 * The median of each round's ratio, with its 95% confidence interval in place of quartiles. The
 * interval is the sign test's, which assumes nothing about the shape of the noise.
 */
export function ratioOf(samples: number[], bases: number[]): Spread {
  const sorted = samples
    .map((each, round) => each / (bases[round] ?? NaN))
    .toSorted((a, b) => a - b);
  const last = sorted.length - 1;
  const low = Math.max(0, Math.floor(last / 2 - 0.98 * Math.sqrt(sorted.length)));
  return pick(sorted, low, last - low);
}

/**
 * Measures each subject in turn, round after round, so that a slow spell hits them all alike. The
 * order is new each round, so that none always runs in another's wake.
 */
export async function interleave<Subject, Sample>(
  title: string,
  rounds: number,
  subjects: Subject[],
  measure: (subject: Subject, round: number) => Promise<Sample>,
): Promise<Map<Subject, Sample[]>> {
  const samples = new Map(subjects.map((subject): [Subject, Sample[]] => [subject, []]));
  process.stdout.write(`${title} `);
  for (let round = 1; round <= rounds; round += 1) {
    const order = subjects.map((subject) => ({ subject, lot: Math.random() }));
    for (const { subject } of order.toSorted((a, b) => a.lot - b.lot)) {
      samples.get(subject)?.push(await measure(subject, round));
    }
    process.stdout.write('.');
  }
  console.log();
  return samples;
}
