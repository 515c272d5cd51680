import { type Flags, refuseFlags } from './flags.ts';

/** Keys in the environment would otherwise compete with the profile that the user has named. */
const KEY_VARIABLES = ['AWS_ACCESS_KEY_ID', 'AWS_SECRET_ACCESS_KEY', 'AWS_SESSION_TOKEN'];

/**
 * Honours `--profile`, `--endpoint-url` and `--region` as the AWS command does. It selects the profile for this process,
 * and returns the operands with the other two added to each `s3:` URL that does not have that setting.
 */
export function applyS3Flags(operands: readonly string[], flags: Flags): readonly string[] {
  if (!operands.some(isS3Url))
    refuseFlags(flags, ['profile', 'endpoint-url', 'region'], 'without an s3:// URL');
  if (flags.profile !== undefined) {
    process.env.AWS_PROFILE = flags.profile;
    for (const name of KEY_VARIABLES) delete process.env[name];
  }
  return operands.map((operand) =>
    isS3Url(operand)
      ? withSetting(withSetting(operand, 'endpoint', flags['endpoint-url']), 'region', flags.region)
      : operand,
  );
}

function isS3Url(operand: string): boolean {
  return /^s3:/i.test(operand);
}

function withSetting(url: string, name: string, value: string | undefined): string {
  const [, query] = /\?(.*)/s.exec(url) ?? [];
  if (value === undefined || new URLSearchParams(query).has(name)) return url;
  // A "?" with no setting after it is a mistake in the key, which must still be refused.
  if (query !== undefined && !query.includes('=')) return url;
  return `${url}${query === undefined ? '?' : '&'}${name}=${encodeURIComponent(value)}`;
}
