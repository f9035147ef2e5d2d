import type { Topic } from '@state-lab/shared';
import { useEffect, useEffectEvent } from 'react';
import { useEnvironment } from '@/implementations/environment';

export function useChanges(topic: Topic, onChange: () => void): void {
  const { feed } = useEnvironment().connection;
  const notify = useEffectEvent(onChange);
  useEffect(() => feed.onChange((change) => change.topic === topic && notify()), [feed, topic]);
}
