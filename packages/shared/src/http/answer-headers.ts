import { endpoints, type EndpointName } from './endpoints';
import type { Endpoint } from './endpoint';
import { toEntityTag } from './versions';

/** A record that can be updated with If-Match has a version to tag, and a URL to be read at. */
const VERSIONED = new Set(
  Object.values<Endpoint>(endpoints).flatMap(({ ifMatch, response }) =>
    ifMatch ? [response] : [],
  ),
);

export function answerHeaderNames({ response, status }: Endpoint): ('ETag' | 'Location')[] {
  if (!response || !VERSIONED.has(response)) return [];
  return status === 201 ? ['ETag', 'Location'] : ['ETag'];
}

/** `base` is the path that the endpoint is served under, such as `/api`. */
export function answerHeaders(
  name: EndpointName,
  answer: unknown,
  base: string,
): Record<string, string> {
  const entries = answerHeaderNames(endpoints[name]).map((header): [string, string] => {
    // Only such a record has any of these headers.
    const { id, version } = answer as { id: number; version: number };
    return [
      header,
      header === 'ETag' ? toEntityTag(version) : `${base}${endpoints[name].path}/${id}`,
    ];
  });
  return Object.fromEntries(entries);
}
