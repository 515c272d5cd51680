/** What the cloud SDKs, Node and other storage libraries call our options, in lower case. */
const SYNONYMS: Readonly<Record<string, readonly string[]>> = {
  mimeType: ['contenttype', 'type', 'mime', 'responsecontenttype'],
  visibility: ['acl', 'public', 'ispublic', 'access'],
  size: ['contentlength', 'length'],
  metadata: ['meta', 'custommetadata', 'usermetadata'],
  lastModified: ['mtime', 'lastmodifiedms'],
  ifNotExists: ['overwrite', 'noclobber', 'exclusive'],
  chunkSize: ['partsize', 'blocksize'],
  concurrency: ['queuesize', 'parallel'],
  deep: ['recursive'],
  limit: ['maxkeys', 'maxresults', 'pagesize'],
  cursor: ['continuationtoken', 'pagetoken', 'paginationtoken'],
  expiresIn: ['expires', 'expiry', 'ttl'],
  downloadAs: ['filename'],
  algo: ['algorithm'],
  range: ['start', 'end'],
  onProgress: ['progress', 'onuploadprogress'],
};

/** The known name that someone who wrote `given` most likely meant: a synonym, another case, or one slip of the keys. */
export function suggestName(given: string, known: readonly string[]): string | undefined {
  if (given.length > 64) return undefined;
  const plain = given.toLowerCase().replace(/[-_]/g, '');
  return (
    known.find((name) => name.toLowerCase() === plain || SYNONYMS[name]?.includes(plain)) ??
    known.find((name) => name.length > 3 && isOneSlip(plain, name.toLowerCase()))
  );
}

/** Whether one letter was added, dropped or changed, or two neighbours were swapped. */
function isOneSlip(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at += 1;
  const restMatches = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restMatches(2, 2);
  return swapped || restMatches(1, 1) || restMatches(1, 0) || restMatches(0, 1);
}
