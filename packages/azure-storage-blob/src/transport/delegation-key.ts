import { BlobServiceClient, type ContainerClient, type UserDelegationKey } from '@azure/storage-blob';
import { type ExpiringCredential, MAX_CACHE_AGE_MS } from './credential-cache.ts';
import { azureCodeOf, serverTimeOf } from './errors.ts';
import type { Container } from './requests.ts';
import { pipelineOf } from './retries.ts';

/** How far Azure advises setting a start time back, so that it has passed on every server's clock. */
export const CLOCK_SKEW_MS: number = 15 * 60_000;
const MAX_KEY_LIFETIME_MS = 7 * 24 * 3_600_000;

/** The SDK knows only `account.blob.…`. A DNS zone or a private link puts one more label after the account. */
const ACCOUNT_IN_HOST = /^([a-z0-9]+)(?:-secondary)?\.(?:z\d+\.|privatelink\.)?blob\./;

/** The account that a signature must name. It is empty on a custom domain, which hides it. */
export function accountNameOf(client: ContainerClient): string {
  return ACCOUNT_IN_HOST.exec(new URL(client.url).hostname)?.[1] ?? client.accountName;
}

/**
 * Azure refuses a key that ends more than seven days from now by its own clock. If it does so because our clock is
 * fast, this asks again for the longest key that Azure's clock allows, which may end just before `neededUntil`.
 */
export async function fetchDelegationKey(
  { client, accountUrl }: Container,
  neededUntil: number,
  abortSignal: AbortSignal,
): Promise<ExpiringCredential<UserDelegationKey>> {
  const service = new BlobServiceClient(
    accountUrl,
    pipelineOf(client, 'Signed URLs with a token credential'),
  );
  const now = Date.now();
  const request = async (expiresAt: number): Promise<ExpiringCredential<UserDelegationKey>> => {
    const startsAt = Math.max(now - CLOCK_SKEW_MS, expiresAt - MAX_KEY_LIFETIME_MS);
    const value = await service.getUserDelegationKey(new Date(startsAt), new Date(expiresAt), {
      abortSignal,
    });
    return { value, expiresAt };
  };

  const safeEnd = now + MAX_KEY_LIFETIME_MS - CLOCK_SKEW_MS;
  const expiresAt = Math.max(neededUntil, Math.min(neededUntil + MAX_CACHE_AGE_MS, safeEnd));
  try {
    return await request(expiresAt);
  } catch (error) {
    const latestEnd = (serverTimeOf(error) ?? Number.POSITIVE_INFINITY) + MAX_KEY_LIFETIME_MS;
    if (azureCodeOf(error) !== 'InvalidXmlNodeValue' || latestEnd >= expiresAt) throw error;
    return request(latestEnd);
  }
}
