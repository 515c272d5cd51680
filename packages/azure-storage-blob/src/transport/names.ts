import { StorageError } from '@larder/file-storage';

const MOST_CHARACTERS = 1024;
const MOST_SEGMENTS = 254;
/** Azure allows 63, and counts the account and the container. */
const MOST_HIERARCHICAL_SEGMENTS = 61;

/** Refuses a blob name that Azure or its client would turn into another, so that no two paths share a blob. */
export function checkName(name: string, hierarchical: boolean): void {
  if (name.includes('\\')) throw refusal('Azure turns a backslash into a slash');
  if (/\.(?:\/|$)/.test(name)) throw refusal('Azure drops a dot that ends the name of a file or a directory');
  if (name === '' || name.startsWith('/') || (hierarchical && name.includes('//'))) throw emptySegment();
  if (name.length > MOST_CHARACTERS) {
    throw refusal(`Azure takes at most ${MOST_CHARACTERS} characters, the prefix included`);
  }
  const most = hierarchical ? MOST_HIERARCHICAL_SEGMENTS : MOST_SEGMENTS;
  if (name.length > most && name.replace(/\/$/, '').split('/').length > most) {
    throw refusal(`Azure takes at most ${most} segments, the prefix included`);
  }
}

/** Only some accounts keep an empty segment. Another tool's blob that has one can be read and deleted, but none is made. */
export function checkNewName(name: string): void {
  if (name.includes('//') || name.endsWith('/')) throw emptySegment();
}

function emptySegment(): StorageError {
  return refusal('Azure may drop an empty segment of a path');
}

function refusal(reason: string): StorageError {
  return new StorageError('invalid-path', `${reason}. Choose another name.`);
}
