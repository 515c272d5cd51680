/** Turns a reply into an action's output, or into the error that it stands for. */
import type { Action, Download, Output } from '../actions.ts';
import { EMBEDDED_STATUS, isObjectReply, noObjectAcls } from '../replies.ts';
import type { ErrorReply } from '../transport.ts';
import { verifiedBody } from './checksums.ts';
import type { HttpReply } from './client.ts';
import { foundObjectOf, OUTPUTS, type XmlAction } from './outputs.ts';
import { parseXml, textOf, type XmlElement } from './xml.ts';

/** Four times a listing of 1,000 of the longest keys. */
const MAX_DOCUMENT = 16 * 1024 ** 2;
const MAX_ERROR = 64 * 1024;
const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** A reply that is not a success. It has the fields of the SDK's errors, so code that reads a `cause` suits both. */
export class S3Error extends Error implements ErrorReply {
  readonly Code: string | undefined;
  readonly $metadata: {
    readonly httpStatusCode: number;
    readonly requestId: string | undefined;
    attempts: number;
  };
  /** The bucket's region, where the store names it. */
  readonly region: string | undefined;
  /** The store's clock, in milliseconds. NaN if the reply has no date. */
  readonly serverTime: number;

  constructor(
    { status, headers }: Pick<HttpReply, 'status' | 'headers'>,
    document?: XmlElement,
    problem?: string,
  ) {
    const code = textOf(document, 'Code') || undefined;
    super(problem ?? (textOf(document, 'Message') || code || `Status ${status}`));
    this.name = code ?? 'S3Error';
    this.Code = code;
    this.$metadata = { httpStatusCode: status, requestId: headers['x-amz-request-id'], attempts: 1 };
    this.region = headers['x-amz-bucket-region'] || textOf(document, 'Region');
    this.serverTime = Date.parse(headers.date ?? '');
  }
}

export async function decode<A extends Action>(action: A, reply: HttpReply): Promise<Output<A>> {
  const { status, headers } = reply;
  if (status >= 300) throw new S3Error(reply, await errorDocumentOf(reply));
  try {
    if (action === 'GetObject') return downloadOf(reply);
    if (action === 'GetObjectAcl' && isObjectReply(status, headers)) throw noObjectAcls();
    const text = toText(await reply.bytes(MAX_DOCUMENT));
    if (action === 'GetBucketPolicy') return { Policy: text };
    const root = text === '' ? undefined : parseXml(text);
    if (root?.name === 'Error') {
      // A failure that came after the status was sent. One that is not final is worth another attempt.
      throw new S3Error({ status: EMBEDDED_STATUS.get(textOf(root, 'Code')) ?? 503, headers }, root);
    }
    return OUTPUTS[action as XmlAction](root, headers);
  } catch (error) {
    reply.close();
    throw error instanceof SyntaxError ? new S3Error(reply, undefined, error.message) : error;
  }
}

function downloadOf(reply: HttpReply): Download {
  return Object.assign(foundObjectOf(reply.headers), { Body: verifiedBody(reply), close: reply.close });
}

/** A proxy's page leaves the status to speak for itself. A cut body does not: it may have said `NoSuchKey`. */
async function errorDocumentOf(reply: HttpReply): Promise<XmlElement | undefined> {
  const bytes = await reply.bytes(MAX_ERROR);
  try {
    return bytes?.length ? parseXml(toText(bytes)) : undefined;
  } catch {
    return undefined;
  }
}

function toText(bytes: Uint8Array | undefined): string {
  if (!bytes) throw new SyntaxError(`It has more than ${MAX_DOCUMENT} bytes`);
  try {
    return bytes.length === 0 ? '' : UTF8.decode(bytes);
  } catch {
    throw new SyntaxError('It is not UTF-8');
  }
}
