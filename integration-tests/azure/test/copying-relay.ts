import { createHash } from 'node:crypto';
import { type IncomingMessage, type OutgoingHttpHeaders, request as send } from 'node:http';
import { buffer } from 'node:stream/consumers';
import {
  AccountSASPermissions,
  generateAccountSASQueryParameters,
  StorageSharedKeyCredential,
} from '@azure/storage-blob';
import { answer, type Fault, type RelayedRequest, type Rule } from '../../src/network/index.ts';
import type { AzureService } from '../../src/servers/index.ts';

const COPY_HEADER = /^(?:x-ms-(?:copy-)?source|authorization$|content-length$|host$)/;

/**
 * A relay's rule that adds Put Blob From URL and Put Block From URL to Azurite. Like Azure, it fetches the source with
 * nothing but what the URL grants, so Azurite checks the adapter's signature.
 */
export function serveCopies({ endpoint, credentials }: AzureService): Rule {
  const signature = generateAccountSASQueryParameters(
    {
      services: 'b',
      resourceTypes: 'o',
      permissions: AccountSASPermissions.parse('rcw'),
      expiresOn: new Date(Date.now() + 3_600_000),
    },
    new StorageSharedKeyCredential(credentials.accountName, credentials.accountKey),
  );
  const direct = (url: string): string => new URL(endpoint).origin + url.replace(/^http:\/\/[^/]+/, '');

  return async ({ path, query, headers, rawHeaders }: RelayedRequest): Promise<Fault | undefined> => {
    const sourceUrl = headers['x-ms-copy-source'];
    if (sourceUrl === undefined) return undefined;
    const source = await exchange('GET', direct(String(sourceUrl)), {
      ...(headers['x-ms-source-range'] && { 'x-ms-range': headers['x-ms-source-range'] }),
      ...(headers['x-ms-source-if-match'] && { 'if-match': String(headers['x-ms-source-if-match']) }),
    });
    if (source.status >= 300)
      return answer(source.status, { headers: { 'x-ms-error-code': 'CannotVerifyCopySource' } });
    const claimed = headers['x-ms-source-content-md5'];
    if (claimed && claimed !== createHash('md5').update(source.body).digest('base64'))
      return answer(400, { headers: { 'x-ms-error-code': 'Md5Mismatch' } });

    const kept = Object.fromEntries(
      Object.entries(headers)
        .filter(([name]) => !COPY_HEADER.test(name))
        .map(([name, value]) => [rawHeaders.find((raw) => raw.toLowerCase() === name) ?? name, value]),
    );
    const operation = new URLSearchParams(
      [...query].filter(([name]) => name === 'comp' || name === 'blockid'),
    );
    const target = `${direct(path)}?${signature}&${operation}`;
    const { status, ...reply } = await exchange('PUT', target, kept, source.body);
    return answer(status, reply);
  };
}

/** `fetch` would inflate a body that is stored with an encoding. */
async function exchange(method: string, url: string, headers: OutgoingHttpHeaders, body?: Buffer) {
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    send(url, { method, headers }, resolve).on('error', reject).end(body);
  });
  const { connection, 'keep-alive': _, 'transfer-encoding': __, ...rest } = response.headers;
  return {
    status: response.statusCode ?? 0,
    headers: rest as Record<string, string>,
    body: await buffer(response),
  };
}
