import type { Spread } from '../apps/web/src/lab/scorecard/results';

/** With three samples, the quartiles are the lowest and the highest. */
export function spreadOf(samples: number[]): Spread {
  const sorted = samples.toSorted((a, b) => a - b);
  const last = sorted.length - 1;
  const at = (index: number) => Number((sorted[index] ?? NaN).toPrecision(5));
  return {
    median: at(Math.round(last / 2)),
    low: at(Math.floor(last / 4)),
    high: at(Math.ceil((last * 3) / 4)),
  };
}

/** Measures each subject in turn, round after round, so that a slow spell hits them all alike. */
export async function interleave<Subject, Sample>(
  title: string,
  rounds: number,
  subjects: Subject[],
  measure: (subject: Subject) => Promise<Sample>,
): Promise<Map<Subject, Sample[]>> {
  const samples = new Map(subjects.map((subject): [Subject, Sample[]] => [subject, []]));
  process.stdout.write(`${title} `);
  for (let round = 0; round < rounds; round += 1) {
    for (const subject of round % 2 ? subjects.toReversed() : subjects) {
      samples.get(subject)?.push(await measure(subject));
    }
    process.stdout.write('.');
  }
  console.log();
  return samples;
}
