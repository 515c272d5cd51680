/**
 * A *mark* is a metadata entry in which a plugin describes the bytes that it stored. Marks belong to the bytes and not
 * to the user's metadata, so a storage that lacks the plugin must treat them with care too.
 */
import type { FileRecord, Metadata } from '../basics/file-record.ts';

const MARK_KEY = /^larder-(?:checksum$|compression$|plugin-)/;
/** The one mark that no reader needs, and that holds for the exact stored bytes alone. */
const DIGEST_KEY = 'larder-checksum';

/** Whether a metadata key is a plugin's mark. The marks of third-party plugins start with `larder-plugin-`. */
export function isPluginMark(key: string): boolean {
  return MARK_KEY.test(key);
}

export interface CopyRoute {
  /** The source and the target are in one storage. */
  readonly staysInStorage: boolean;
  /** A plugin decodes or encodes the bytes on their way, so the target stores other bytes than the source does. */
  readonly transformsBytes: boolean;
}

/**
 * The metadata of a copy: what the caller gave, or else the source's, and in both cases the marks that still hold.
 * A file that another program has changed keeps its old digest inside its storage, so that a rename cannot hide damage.
 */
export function metadataForCopy(source: FileRecord, given: Metadata | undefined, route: CopyRoute): Metadata {
  const inherited = Object.entries(source.metadata).filter(([key]) => !given || isPluginMark(key));
  const oldDigest = route.staysInStorage ? source.previousMetadata?.[DIGEST_KEY] : undefined;
  if (oldDigest !== undefined) inherited.push([DIGEST_KEY, oldDigest]);
  const valid = inherited.filter(([key]) => key !== DIGEST_KEY || !route.transformsBytes);
  return { ...Object.fromEntries(valid), ...given };
}
