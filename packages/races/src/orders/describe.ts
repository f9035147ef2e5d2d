import type { Run, Step } from './play.js';

const MAX_BODY = 60;

export const replayOf = ({ steps }: Run): string => steps.map(({ name }) => name).join(' ');

function nameOf({ nth, request: { label, body } }: Step): string {
  const shown = body.replace(/\s+/g, ' ');
  const tail = shown.length > MAX_BODY ? `${shown.slice(0, MAX_BODY)}…` : shown;
  return `request ${nth} (${`${label} ${tail}`.trim()})`;
}

/** A line for each step, or for a request that arrives and is answered with nothing in between. */
export function describeOrder({ steps }: Run): string[] {
  return steps.flatMap((step, index) => {
    if (steps[index - 1]?.nth === step.nth) return [];
    const isWhole = steps[index + 1]?.nth === step.nth;
    const passed = steps
      .slice(index)
      .find(({ nth, leg }) => nth < step.nth && (isWhole || leg === step.leg));
    const ahead = passed ? `, ahead of request ${passed.nth}` : '';
    if (step.leg === 'answer') return `The answer to ${nameOf(step)} comes back${ahead}.`;
    return `The server gets ${nameOf(step)}${isWhole ? ' and its answer comes back' : ''}${ahead}.`;
  });
}
