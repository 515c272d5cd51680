import { type Rule, rule } from '../option-rules.ts';

const LONGEST = 4096;

export const ETAG: Rule = rule(
  'one etag, as a write or a stat gave it',
  (value) =>
    typeof value === 'string' &&
    value.length <= LONGEST &&
    /^(?:"[!#-~]+"|[!#-~]+)$/.test(value) &&
    bareEtag(value) !== '*',
);

/** An etag from an HTTP header comes in quotes. */
export function bareEtag(etag: string | undefined): string | undefined {
  return etag?.startsWith('"') ? etag.slice(1, -1) : etag;
}
