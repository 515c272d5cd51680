import { compareKeys } from '@larder/file-storage/adapter';
import type { ScriptedRequest } from '../../../src/network/index.ts';
import { type Answer, CONDITION_FAILED, type Emulator, json, type ObjectName, refusal } from './emulator.ts';

/** Pages of at most 1,000, in which prefixes count. The emulator gives all later prefixes with every page. */
export async function list(emulator: Emulator, { path, query }: ScriptedRequest): Promise<Answer> {
  const { maxResults = 1000, pageToken = '', ...rest } = Object.fromEntries(query);
  const limit = Math.min(Number(maxResults), 1000);
  const startOffset = Buffer.from(pageToken, 'base64').toString();
  const ask = new URLSearchParams({ ...rest, startOffset, maxResults: `${limit + 1}` });
  const answer = await emulator.send({ method: 'GET', url: `${path}?${ask}` });
  if (answer.status !== 200) return answer;

  const { items = [], prefixes = [] } = JSON.parse(answer.body.toString());
  const next = [...items.map(({ name }: ObjectName) => name), ...prefixes].sort(compareKeys)[limit];
  const fits = (name: string): boolean => next === undefined || compareKeys(name, next) < 0;
  return json({
    items: items.filter(({ name }: ObjectName) => fits(name)),
    prefixes: prefixes.filter(fits),
    nextPageToken: next && Buffer.from(next).toString('base64'),
  });
}

/** The emulator ignores the condition, but can delete one generation. */
export async function deleteIfMatch(
  emulator: Emulator,
  object: ObjectName,
  { path, query }: ScriptedRequest,
): Promise<Answer> {
  const generation = query.get('ifGenerationMatch');
  const answer = await emulator.send({ method: 'DELETE', url: `${path}?generation=${generation}` });
  return answer.status === 404 && (await emulator.describe(object)) ? CONDITION_FAILED : answer;
}

/** Checks both conditions, and keeps none of the source's attributes or grants. The emulator does the opposite. */
export async function rewrite(
  emulator: Emulator,
  from: ObjectName,
  to: ObjectName,
  { query, body }: ScriptedRequest,
): Promise<Answer> {
  const url = `/download/storage/v1/b/${from.bucket}/o/${encodeURIComponent(from.name)}`;
  const source = await emulator.send({ method: 'GET', url, headers: { 'accept-encoding': 'gzip' } });
  if (source.status !== 200) return refusal(404, 'No such object.');
  if (source.headers['x-goog-generation'] !== query.get('ifSourceGenerationMatch')) return CONDITION_FAILED;

  const settings = new URLSearchParams({ ...Object.fromEntries(query), name: to.name });
  const resource = JSON.parse(body.toString());
  const listsEveryone = resource.acl?.some(({ entity }: { entity: string }) => entity === 'allUsers');
  settings.set('predefinedAcl', listsEveryone ? 'publicRead' : (query.get('destinationPredefinedAcl') ?? ''));
  const stored = await emulator.store(to.bucket, resource, settings, source.body);
  return stored.status === 200 ? json({ done: true, resource: JSON.parse(stored.body.toString()) }) : stored;
}
