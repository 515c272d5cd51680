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
const quickCompression = () => compression({ level: 0 });

/** The plugins that keep paths. Those that leave the stored bytes and metadata alone share a run. */
export const STACKS = {
  checksum: [checksum()],
  compression: [quickCompression()],
  encryption: [encryption({ keys })],
  'compression, encryption and checksum': [quickCompression(), encryption({ keys }), checksum()],
  'tracing, progress, validate and atomicWrite': [
    tracing(),
    uploadProgress(() => {}),
    downloadProgress(() => {}),
    validate({ maxSize: 2 ** 30 }),
    atomicWrite(),
  ],
};
