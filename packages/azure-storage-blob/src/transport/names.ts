import { StorageError } from '@larder/file-storage';

const MAX_NAME_LENGTH = 1024;
const MAX_SEGMENTS = 254;
/** Azure allows 63, and counts the account and the container. */
const MAX_HIERARCHICAL_SEGMENTS = 61;

/** Refuses a blob name that Azure or its client would turn into another, so that no two paths share a blob. */
export function checkName(name: string, hierarchical: boolean): void {
  if (name.includes('\\')) throw invalidName('Azure turns a backslash into a slash');
  if (/\.(?:\/|$)/.test(name))
    throw invalidName('Azure drops a dot that ends the name of a file or a directory');
  if (name === '' || name.startsWith('/') || (hierarchical && name.includes('//'))) throw emptySegment();
  if (name.length > MAX_NAME_LENGTH) {
    throw invalidName(`Azure takes at most ${MAX_NAME_LENGTH} characters, the prefix included`);
  }
  const maxSegments = hierarchical ? MAX_HIERARCHICAL_SEGMENTS : MAX_SEGMENTS;
  if (name.length > maxSegments && name.replace(/\/$/, '').split('/').length > maxSegments) {
    throw invalidName(`Azure takes at most ${maxSegments} segments, the prefix included`);
  }
}

/** Only some accounts keep an empty segment. Another tool's blob that has one can be read and deleted, but none is made. */
export function checkNewName(name: string): void {
  if (name.includes('//') || name.endsWith('/')) throw emptySegment();
}

function emptySegment(): StorageError {
  return invalidName('Azure may drop an empty segment of a path');
}

function invalidName(reason: string): StorageError {
  return new StorageError('invalid-path', `${reason}. Choose another name.`);
}
