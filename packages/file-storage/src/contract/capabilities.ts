/** What an adapter can do. The core refuses anything else with `unsupported`, before any I/O. */
export interface Capabilities {
  /** The store is reached over a network, and its public files are open to anyone on it. */
  readonly remote: boolean;
  /** Readers see the old file or the new one, and a failed write leaves the old one. */
  readonly atomicWrites: boolean;
  /** Reads take `range`. */
  readonly ranges: boolean;
  /** Reads take `ifMatch` and `ifNoneMatch`. With `ranges`, a broken download resumes. */
  readonly conditionalReads: boolean;
  /** Writes take `ifNotExists`, and of racing writers one wins. */
  readonly writeIfNotExists: boolean;
  /** Writes take `ifMatch`, and of racing writers one wins. */
  readonly writeIfMatch: boolean;
  /** `copy` and `move` take those conditions on their target. Otherwise such a copy is streamed through `write`. */
  readonly conditionalCopies: boolean;
  /** Deletes take `ifMatch`. */
  readonly conditionalDeletes: boolean;
  /** Files keep `metadata`, the headers other than the type, and a given `lastModified`. */
  readonly attributes: boolean;
  /** `real` directories outlive their files, `markers` are keys that stand for empty ones, `implied` cannot be empty. */
  readonly directories: 'real' | 'markers' | 'implied';
  /** Whether visibility is set for each file, fixed for the whole store, or unknown. */
  readonly visibility: 'per-file' | 'store-wide' | 'none';
  readonly publicUrls: boolean;
  readonly temporaryUrls: boolean;
  /** `temporaryUrl` takes `cacheControl`, `contentEncoding` and `contentLanguage`, besides the type and the disposition. */
  readonly responseHeaders?: boolean;
  /** `prepareUpload` works. */
  readonly uploadUrls: boolean;
  /** A prepared upload cannot store another type than the signed one. Otherwise the client is trusted to send it. */
  readonly enforcesUploadType: boolean;
  /** `prepareUpload` takes `maxSize`. */
  readonly enforcesUploadSize: boolean;
  /** A plugin stores other bytes than those that are written and read, as `encryption()` does. */
  readonly transformsBytes?: boolean;
  /** The names of the plugins around the store, outermost first. */
  readonly layers: readonly string[];
  readonly limits: Limits;
  /**
   * Why a capability is missing and what would supply it, in full sentences. The core ends its `unsupported` error
   * with them: `{ temporaryUrls: 'Give the adapter baseUrl and secret.' }`.
   */
  readonly reasons?: { readonly [Name in Exclude<keyof Capabilities, 'layers' | 'reasons'>]?: string };
}

export interface Limits {
  /** The largest file, in bytes. */
  readonly maxFileSize: number;
  /** The largest file that a conditional write can store. The adapter refuses a larger one of unknown length. */
  readonly maxConditionalWriteSize: number;
  /** The room for a file's metadata: the bytes of its keys and values, as they are encoded. */
  readonly maxMetadataSize: number;
  /** The most keys that one `delete` takes. */
  readonly deleteBatchSize: number;
}

export type CapabilityChanges = Partial<Omit<Capabilities, 'limits'>> & { readonly limits?: Partial<Limits> };

const LEAST: Capabilities = {
  remote: false,
  atomicWrites: false,
  ranges: false,
  conditionalReads: false,
  writeIfNotExists: false,
  writeIfMatch: false,
  conditionalCopies: false,
  conditionalDeletes: false,
  attributes: false,
  directories: 'implied',
  visibility: 'none',
  publicUrls: false,
  temporaryUrls: false,
  uploadUrls: false,
  enforcesUploadType: false,
  enforcesUploadSize: false,
  layers: [],
  limits: {
    maxFileSize: Number.MAX_SAFE_INTEGER,
    maxConditionalWriteSize: Number.MAX_SAFE_INTEGER,
    // Leaves room under S3's 2,048 for the entry that holds `lastModified`.
    maxMetadataSize: 2000,
    deleteBatchSize: 1000,
  },
};

/**
 * States what an adapter can do. A capability that `changes` leaves out is as in `base`, and by default is absent.
 * A capability that `changes` names loses the reason that `base` gave, because that remedy would not help any more.
 */
export function defineCapabilities(changes: CapabilityChanges, base: Capabilities = LEAST): Capabilities {
  const inherited = Object.entries(base.reasons ?? {}).filter(([name]) => !(name in changes));
  return Object.freeze({
    ...base,
    ...changes,
    limits: Object.freeze({ ...base.limits, ...changes.limits }),
    reasons: Object.freeze({ ...Object.fromEntries(inherited), ...changes.reasons }),
  });
}
