/**
 * Listings are in byte order, where `a-b` and `a.txt` come before `a/`. A hierarchical namespace instead lists `a/` and
 * all its contents first. Sorting corrects that within one page. If a page ends before such siblings, the listing
 * interrupts its scan, lists the siblings in a scan of their own, resumes, and skips them when Azure reaches them.
 */
import { type Call, compareKeys, type ListRequest, type ListResult } from '@larder/file-storage/adapter';
import type { Container } from '../transport/requests.ts';
import { fetchPage, type Page } from './list-page.ts';
import { formatPosition, parsePosition } from './list-position.ts';

export async function list(
  container: Container,
  prefix: string,
  request: ListRequest,
  call: Call,
): Promise<ListResult> {
  const { scans, done } = parsePosition(request.cursor);
  const [[subPrefix, marker], ...outer] = scans;
  const page = await fetchPage(
    container,
    prefix + subPrefix,
    { ...request, cursor: marker || undefined },
    call,
  );
  const isUnlisted = (key: string): boolean => done === '' || comesAfterAll(key, prefix + done);
  const entries = page.entries.filter(({ key }) => isUnlisted(key));

  if (page.marker === undefined) {
    const [next, ...rest] = outer;
    return { entries, cursor: next && formatPosition({ scans: [next, ...rest], done: subPrefix }) };
  }
  for (const name of unfinishedDirectories(page, prefix + subPrefix)) {
    const siblingPrefix = isUnlisted(`${name}/`)
      ? await firstSibling(container, name, isUnlisted, call)
      : undefined;
    if (siblingPrefix === undefined) continue;
    return {
      entries: entries.filter(({ key }) => compareKeys(key, siblingPrefix) < 0),
      cursor: formatPosition({ scans: [[siblingPrefix.slice(prefix.length), ''], ...scans], done }),
    };
  }
  return { entries, cursor: formatPosition({ scans: [[subPrefix, page.marker], ...outer], done }) };
}

function comesAfterAll(key: string, subPrefix: string): boolean {
  return !key.startsWith(subPrefix) && compareKeys(key, subPrefix) > 0;
}

/** The page's directories that may have siblings on later pages which sort before them, in byte order. */
function unfinishedDirectories({ earlyDirectories, lastKeys }: Page, subPrefix: string): string[] {
  return earlyDirectories
    .map((key) => key.slice(0, -1))
    .sort(compareKeys)
    .filter((name) => name.startsWith(subPrefix))
    .filter((name) => lastKeys.some((last) => last.startsWith(name) && last.charAt(name.length) <= '/'));
}

/** Finds the first unlisted sibling that sorts before `name/`, and returns its prefix: `a-` for the sibling `a-b` of `a`. */
async function firstSibling(
  container: Container,
  name: string,
  isUnlisted: (key: string) => boolean,
  call: Call,
): Promise<string | undefined> {
  let cursor: string | undefined;
  do {
    const page = await fetchPage(container, name, { deep: false, cursor }, call);
    for (const { key } of page.entries) {
      const subPrefix = key.slice(0, name.length + 1);
      const next = subPrefix.charAt(name.length);
      if (next > '/') return undefined;
      if (next !== '' && next !== '/' && isUnlisted(subPrefix)) return subPrefix;
    }
    cursor = page.marker;
  } while (cursor !== undefined);
  return undefined;
}
