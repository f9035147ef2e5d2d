export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

interface Report {
  headline: string;
  order: string[];
  /** What was wrong at the end. */
  ending: string;
  replay: string;
  tried: number;
  cause?: unknown;
}

export class RaceError extends Error {
  override name = 'RaceError';
  /** The failing order in words, a step to a line. */
  readonly order: string[];
  readonly replay: string;
  /** How many orders had been tried. */
  readonly tried: number;

  constructor({ headline, order, ending, replay, tried, cause }: Report) {
    const lines = [
      headline,
      ...order.map((line, index) => `  ${index + 1}. ${line}`),
      ending,
      `To play only this order, pass { replay: '${replay}' }.`,
    ];
    super(lines.join('\n'), cause === undefined ? {} : { cause });
    this.order = order;
    this.replay = replay;
    this.tried = tried;
  }
}
