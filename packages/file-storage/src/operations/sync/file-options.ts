import type { Rules } from '../../basics/option-rules.ts';
import { checkOptions } from '../../basics/option-rules.ts';
import type { ActiveCall } from '../../runtime/calls/active-call.ts';
import type { TransferOptions } from '../copy/copy-options.ts';
import { checkTarget, TARGET_RULES } from '../write/target.ts';
import type { WriteProgress } from '../write/write-options.ts';
import type { DirectoryJob } from './directory-job.ts';
import type { CopyAttributes } from './directory-options.ts';

const { mimeType, cacheControl, contentDisposition, contentEncoding, contentLanguage, metadata } =
  TARGET_RULES;
const ATTRIBUTE_RULES: Rules<CopyAttributes> = {
  mimeType,
  cacheControl,
  contentDisposition,
  contentEncoding,
  contentLanguage,
  metadata,
};

/** The options for one file's copy, with what `attributes` gives for it. */
export async function transferOptionsFor(
  { to, options }: DirectoryJob,
  path: string,
  call: ActiveCall,
): Promise<TransferOptions> {
  const { ifNotExists, visibility, retainVisibility, onFileProgress } = options;
  const onProgress =
    onFileProgress && ((progress: WriteProgress): void => onFileProgress({ ...progress, path }));
  const attributes =
    (options.attributes && (await call.race(Promise.resolve(options.attributes(path))))) ?? {};
  checkOptions(attributes, ATTRIBUTE_RULES);
  if (options.attributes) checkTarget(to.scope, attributes);
  return { ...attributes, ifNotExists, visibility, retainVisibility, onProgress };
}
