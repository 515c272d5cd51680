import type { ScriptedRequest } from '../../../src/network/index.ts';
import { type Answer, CONDITION_FAILED, type Emulator, type ObjectName, refusal } from './emulator.ts';
import { isSigned } from './signatures.ts';

/** Downloads and signed uploads, with the checks that the emulator leaves out. */
export async function xmlApi(
  emulator: Emulator,
  object: ObjectName,
  request: ScriptedRequest,
): Promise<Answer> {
  if (!(await isAllowed(emulator, object, request))) return refusal(403, 'Access denied.');
  return request.method === 'PUT' ? upload(emulator, object, request) : download(emulator, request);
}

async function isAllowed(emulator: Emulator, object: ObjectName, request: ScriptedRequest): Promise<boolean> {
  if (request.query.has('X-Goog-Signature')) return isSigned(request);
  if (request.headers.authorization) return true;
  const acl: { entity: string }[] = (await emulator.describe(object))?.acl ?? [];
  return request.method === 'GET' && acl.some(({ entity }) => entity === 'allUsers');
}

async function download(emulator: Emulator, request: ScriptedRequest): Promise<Answer> {
  const answer = await emulator.send(request);
  const wanted = request.headers['x-goog-if-generation-match'];
  const found = answer.headers['x-goog-generation'];
  if (wanted && found && wanted !== found) return CONDITION_FAILED;
  return { ...answer, headers: { 'cache-control': 'private, max-age=0', ...answer.headers } };
}

async function upload(
  emulator: Emulator,
  { bucket, name }: ObjectName,
  { headers, body }: ScriptedRequest,
): Promise<Answer> {
  const most = Number(String(headers['x-goog-content-length-range']).split(',')[1]);
  if (body.length > most) return refusal(400, 'Your proposed upload is larger than the maximum.');
  const query = new URLSearchParams({ name });
  if (headers['x-goog-acl'] === 'public-read') query.set('predefinedAcl', 'publicRead');
  return emulator.store(bucket, { contentType: headers['content-type'] }, query, body);
}
