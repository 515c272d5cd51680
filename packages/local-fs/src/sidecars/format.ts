import { StorageError } from '@larder/file-storage';
import { type FileAttributes, HEADER_NAMES } from '@larder/file-storage/adapter';

const FORMAT = 1;
const HEADER = /^[\t\x20-\x7e]*$/;

/** One version of a file. It is known by its etag or, once a copy or a `touch` has changed that, by its bytes. */
export interface SidecarEntry {
  readonly etag: string;
  readonly size: number;
  /** In hex. */
  readonly sha256?: string;
  /** Absent if the name implies them. */
  readonly attributes?: FileAttributes;
  /** Only a time that the disk itself could not keep. */
  readonly lastModifiedMs?: number;
  /** Only where the volume's times are too coarse to tell versions apart. It ends the etag that users see. */
  readonly id?: string;
}

export function encodeSidecar(entries: readonly SidecarEntry[]): Uint8Array {
  return Buffer.from(`${JSON.stringify({ format: FORMAT, versions: entries })}\n`);
}

export function decodeSidecar(bytes: Uint8Array): SidecarEntry[] {
  let sidecar: { format?: unknown; versions?: unknown } | null;
  try {
    sidecar = JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    throw damagedSidecar();
  }
  if (typeof sidecar?.format === 'number' && sidecar.format > FORMAT) {
    throw new StorageError(
      'unsupported',
      "A newer release wrote the file's attributes. Upgrade @larder/local-fs.",
    );
  }
  if (sidecar?.format !== FORMAT || !Array.isArray(sidecar.versions) || !sidecar.versions.every(isEntry)) {
    throw damagedSidecar();
  }
  return sidecar.versions;
}

export function damagedSidecar(): StorageError {
  const remedy = 'Write the file again, or delete its namesake in the .larder-fs folder beside it.';
  return new StorageError('integrity', `The sidecar with the file's attributes is damaged. ${remedy}`);
}

function isEntry(entry: Partial<SidecarEntry> | null): entry is SidecarEntry {
  return (
    typeof entry?.etag === 'string' &&
    Number.isInteger(entry.size) &&
    (entry.id === undefined || (typeof entry.id === 'string' && /^[\da-z]*$/.test(entry.id))) &&
    (entry.lastModifiedMs === undefined || Number.isInteger(entry.lastModifiedMs)) &&
    (entry.attributes === undefined || areAttributes(entry.attributes))
  );
}

function areAttributes(attributes: FileAttributes | null): boolean {
  if (typeof attributes?.metadata !== 'object' || attributes.metadata === null) return false;
  const headers = [attributes.mimeType, ...HEADER_NAMES.map((name) => attributes[name] ?? '')];
  return (
    headers.every((value) => typeof value === 'string' && HEADER.test(value)) &&
    Object.values(attributes.metadata).every((value) => typeof value === 'string')
  );
}
