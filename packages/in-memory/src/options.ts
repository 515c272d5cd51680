import { mustBe, type Rule, type Rules, type ServedUrlOptions } from '@larder/file-storage/adapter';

export interface InMemoryStorageOptions extends ServedUrlOptions {
  /** The host in its hrefs, `memory://name/`. The default is unique in the process. Two stores of one name share nothing. */
  readonly name?: string;
}

/** `ServedUrls` checks its own options. */
const CHECKED_LATER: Rule = { expected: 'anything', accepts: () => true };

export const RULES: Rules<InMemoryStorageOptions> = {
  name: mustBe.matching('letters, digits, "_", "." and "-"', /^[\w.-]+$/),
  baseUrl: CHECKED_LATER,
  secret: CHECKED_LATER,
  publicUrl: CHECKED_LATER,
};

/** The count is global, so that two installed copies of this package never give the same name. */
const COUNT = Symbol.for('larder.memoryStores');

/** A count and not a random value, which Cloudflare Workers refuse to give while a module loads. */
export function uniqueName(): string {
  const shared = globalThis as { [COUNT]?: number };
  shared[COUNT] = (shared[COUNT] ?? 0) + 1;
  return `unnamed-${shared[COUNT]}`;
}
