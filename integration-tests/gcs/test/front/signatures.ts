import { createHash, verify } from 'node:crypto';
import { throwawayAccount } from '../../../src/clouds/gcs.ts';
import type { ScriptedRequest } from '../../../src/network/index.ts';

function strictlyEncoded(text: string): string {
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

/** Checks a V4 signature of the throwaway account, and its expiry. */
export function isSigned({ method, path, query, headers }: ScriptedRequest): boolean {
  const field = (name: string): string => query.get(`X-Goog-${name}`) ?? '';
  const signedAt = Date.parse(field('Date').replace(/(....)(..)(..T..)(..)/, '$1-$2-$3:$4:'));
  if (!(Date.now() <= signedAt + 1000 * Number(field('Expires')))) return false;

  const parameters = [...query]
    .filter(([name]) => name !== 'X-Goog-Signature')
    .map((pair) => pair.map(strictlyEncoded).join('='))
    .sort();
  // Google's signers leave the port out of the host.
  const seen = { ...headers, host: headers.host?.replace(/:\d+$/, '') };
  const names = field('SignedHeaders').split(';');
  if (Object.keys(headers).some((name) => name.startsWith('x-goog-') && !names.includes(name))) return false;
  const lines = names.map((name) => `${name}:${seen[name as 'host']}\n`).join('');
  const request = [method, path, parameters.join('&'), lines, names.join(';'), 'UNSIGNED-PAYLOAD'].join('\n');
  const scope = field('Credential').replace(/^[^/]*\//, '');
  const signed = [
    field('Algorithm'),
    field('Date'),
    scope,
    createHash('sha256').update(request).digest('hex'),
  ];
  const signature = Buffer.from(field('Signature'), 'hex');
  return verify('sha256', Buffer.from(signed.join('\n')), throwawayAccount().private_key, signature);
}
