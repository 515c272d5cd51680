/** What a page keeps of an unfinished upload, so that it can go on after a reload. */
export interface Bookmark {
  readonly id: string;
  readonly expiresAt: number;
  /** By the number of each part that has ever been on its way. */
  readonly checksums: Record<number, number>;
}

/** Another shape of bookmark must take another prefix. */
const PREFIX = 'larder-upload-1 ';

/** Stands in for `localStorage` where that is missing, forbidden or full. An upload can then pause but not outlive the page. */
const unsaved = new Map<string, Bookmark>();

export function loadBookmark(key: string): Bookmark | undefined {
  return unsaved.get(key) ?? inLocalStorage((store) => parse(store.getItem(PREFIX + key)));
}

export function saveBookmark(key: string, bookmark: Bookmark): void {
  unsaved.set(key, bookmark);
  inLocalStorage((store) => {
    // If the new one does not fit, the old one must not stay: it lacks the checksum of a part that is about to leave.
    store.removeItem(PREFIX + key);
    store.setItem(PREFIX + key, JSON.stringify(bookmark));
    unsaved.delete(key);
  });
}

export function dropBookmark(key: string): void {
  unsaved.delete(key);
  inLocalStorage((store) => store.removeItem(PREFIX + key));
}

export function dropExpiredBookmarks(): void {
  const saved = inLocalStorage(Object.keys) ?? [];
  const keys = saved.filter((name) => name.startsWith(PREFIX)).map((name) => name.slice(PREFIX.length));
  for (const key of [...keys, ...unsaved.keys()]) {
    if ((loadBookmark(key)?.expiresAt ?? 0) <= Date.now()) dropBookmark(key);
  }
}

function parse(text: string | null): Bookmark | undefined {
  const bookmark = JSON.parse(text ?? 'null');
  return typeof bookmark?.id === 'string' && bookmark.checksums instanceof Object ? bookmark : undefined;
}

function inLocalStorage<T>(use: (store: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}
