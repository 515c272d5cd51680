import { buffer } from 'node:stream/consumers';
import type { ScriptedRequest } from '../../../src/network/index.ts';
import { describeRequest, listen } from '../../../src/network/loopback-server.ts';
import { sendReply } from '../../../src/network/send-reply.ts';
import type { GcsService } from '../../../src/servers/index.ts';
import { type Answer, Emulator, type ObjectName, refusal } from './emulator.ts';
import { deleteIfMatch, list, rewrite } from './json-api.ts';
import { Sessions } from './sessions.ts';
import { xmlApi } from './xml-api.ts';

export interface Front extends GcsService {
  countOpenUploads?(bucket: string): number;
}

/** A server before fake-gcs-server that adds what it lacks. */
export async function startFront(service: GcsService): Promise<Front> {
  const emulator = new Emulator(service.endpoint);
  const sessions = new Sessions(emulator);
  const server = await listen(async (incoming, response) => {
    const body = await buffer(incoming).catch(() => undefined);
    if (!body) return;
    const request = { ...describeRequest(incoming, 0), body };
    const answer = await route(emulator, sessions, request);
    sendReply(response, answer.status === 404 ? await explainMissing(emulator, request, answer) : answer);
  });
  return {
    ...service,
    endpoint: server.endpoint,
    countOpenUploads: (bucket) => sessions.countOpen(bucket),
    stop: () => server.stop().finally(() => emulator.close()),
  };
}

const OBJECT =
  /^(?:\/upload)?\/storage\/v1\/b\/([^/]+)\/o(?:\/([^/]+))?(?:\/rewriteTo\/b\/([^/]+)\/o\/([^/]+))?$/;
const XML_OBJECT = /^\/(?!storage\/|upload\/|batch\/)([^/]+)\/(.+)$/;

function objectAt(bucket = '', encodedName = ''): ObjectName {
  return { bucket, name: decodeURIComponent(encodedName) };
}

function route(emulator: Emulator, sessions: Sessions, request: ScriptedRequest): Promise<Answer> {
  const { method, path, query } = request;
  const xml = XML_OBJECT.exec(path);
  if (xml) return xmlApi(emulator, objectAt(xml[1], xml[2]), request);

  const [, bucket, name, targetBucket, targetName] = OBJECT.exec(path) ?? [];
  if (!bucket) return emulator.send(request);
  const object = objectAt(bucket, name);
  if (query.has('upload_id')) return sessions.continue(request);
  if (query.get('uploadType') === 'resumable') return sessions.begin(bucket, request);
  if (targetBucket) return rewrite(emulator, object, objectAt(targetBucket, targetName), request);
  if (method === 'GET' && !name) return list(emulator, request);
  if (method === 'DELETE' && query.has('ifGenerationMatch')) return deleteIfMatch(emulator, object, request);
  return emulator.send(request);
}

/** The emulator's 404 does not say what is missing. */
async function explainMissing(
  emulator: Emulator,
  { path }: ScriptedRequest,
  answer: Answer,
): Promise<Answer> {
  const bucket = (XML_OBJECT.exec(path) ?? /.*\/b\/([^/]+)/.exec(path))?.[1];
  return bucket && !(await emulator.hasBucket(bucket))
    ? refusal(404, 'The specified bucket does not exist.')
    : answer;
}
