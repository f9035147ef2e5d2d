import { productSchema } from '../records/catalogue';
import { userSchema } from '../records/user';
import { endpoints, type Endpoint, type EndpointName } from './endpoints';
import { toEntityTag } from './versions';

/**
 * Users and products have a URL to be read at, and a version that If-Match takes back. A cart has
 * no tag: its prices change while its version does not.
 */
export function answerHeaderNames({ response, status }: Endpoint): ('ETag' | 'Location')[] {
  if (response !== userSchema && response !== productSchema) return [];
  return status === 201 ? ['ETag', 'Location'] : ['ETag'];
}

/** `base` is the path that the endpoint is served under, such as `/api`. */
export function answerHeaders(
  name: EndpointName,
  answer: unknown,
  base: string,
): Record<string, string> {
  const entries = answerHeaderNames(endpoints[name]).map((header): [string, string] => {
    // Only a user or a product has any of these headers.
    const { id, version } = answer as { id: number; version: number };
    return [
      header,
      header === 'ETag' ? toEntityTag(version) : `${base}${endpoints[name].path}/${id}`,
    ];
  });
  return Object.fromEntries(entries);
}
