/** Where a bucket's requests go: to a host of its own, or to a path on the store's host. */
import { quote } from '@larder/file-storage/adapter';
import { badSetting } from '../../options.ts';
import { encodeKey } from './signer.ts';

export interface Site {
  readonly region: string;
  /** The bucket's root. Its path ends in a slash. */
  readonly url: URL;
}

export interface Addressing {
  readonly endpoint: string | undefined;
  readonly forcePathStyle: boolean;
}

/** A name with a dot is left out, because a wildcard certificate does not cover it. */
const HOST_LABEL = /^[a-z0-9][a-z0-9-]{1,61}[a-z0-9]$/;
const IP_ADDRESS = /^(?:[\d.]+|\[.*\])$/;
const ACCESS_POINT = /^arn:[a-z-]+:s3:([a-z0-9-]+):(\d{12}):accesspoint[/:]([a-z0-9-]+)$/;

/** AWS's domains, by how the names of their regions start. */
const DOMAINS = [
  ['cn-', 'amazonaws.com.cn'],
  ['eusc-', 'amazonaws.eu'],
  ['us-iso-', 'c2s.ic.gov'],
  ['us-isob-', 'sc2s.sgov.gov'],
  ['us-isof-', 'csp.hci.ic.gov'],
  ['eu-isoe-', 'cloud.adc-e.uk'],
] as const;

export function siteOf(bucket: string, region: string, { endpoint, forcePathStyle }: Addressing): Site {
  if (bucket.startsWith('arn:')) return accessPointSite(bucket, endpoint);
  const { protocol, host, hostname, pathname } = new URL(
    endpoint ?? `https://s3.${region}.${domainOf(region)}`,
  );
  const base = pathname.replace(/\/?$/, '/');
  const hasOwnHost = !forcePathStyle && HOST_LABEL.test(bucket) && !IP_ADDRESS.test(hostname);
  const place = hasOwnHost ? `${bucket}.${host}${base}` : `${host}${base}${encodeKey(bucket)}/`;
  return { region, url: new URL(`${protocol}//${place}`) };
}

function accessPointSite(arn: string, endpoint: string | undefined): Site {
  const [, region, account, name] = ACCESS_POINT.exec(arn) ?? [];
  if (!region) {
    throw badSetting(
      `${quote(arn)} is not the ARN of an access point in one region. Give its alias, or use @larder/aws-s3.`,
    );
  }
  const base = endpoint ?? `https://s3-accesspoint.${region}.${domainOf(region)}`;
  return siteOf(`${name}-${account}`, region, { endpoint: base, forcePathStyle: false });
}

function domainOf(region: string): string {
  return DOMAINS.find(([start]) => region.startsWith(start))?.[1] ?? 'amazonaws.com';
}
