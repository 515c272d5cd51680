import {
  atomicWrite,
  checksum,
  compression,
  downloadProgress,
  encryption,
  uploadProgress,
  validate,
} from '@larder/plugins';
import { tracing } from '@larder/plugins/tracing';

export const keys = [Buffer.alloc(32, 7)];

/** The suite's large files are noise, on which any higher level only costs time. */
const quickCompression = compression({ level: 0 });

/** The costly case of 1,000 files runs once for each store, through the three plugins that change what is stored. */
const withoutLongListing = /^(?!paging: .*1,000 files)/;

/** Suite options for the plugins that keep paths. Those that leave the stored bytes and metadata alone share a run. */
export const STACKS = Object.entries({
  checksum: { plugins: [checksum()], only: withoutLongListing },
  compression: { plugins: [quickCompression], only: withoutLongListing },
  encryption: { plugins: [encryption({ keys })], only: withoutLongListing },
  'tracing, progress, validate and atomicWrite': {
    plugins: [
      tracing(),
      uploadProgress(() => {}),
      downloadProgress(() => {}),
      validate({ maxSize: 2 ** 30 }),
      atomicWrite(),
    ],
    only: withoutLongListing,
  },
  'compression, encryption and checksum': {
    plugins: [quickCompression, encryption({ keys }), checksum()],
    caseTimeout: 600_000,
  },
});

/** The three plugins that change what is stored, together. */
export const FULL_STACK = STACKS.at(-1);
