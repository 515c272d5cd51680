import { buffer } from 'node:stream/consumers';
import { isDeepStrictEqual } from 'node:util';
import { FILES } from './scripts.ts';

const CHANGES = /^(?:write|copy|move|delete|create|change|prepare)/;
const ENTRY_FIELDS = ['path', 'type', 'isFile', 'isDirectory', 'size', 'mimeType', 'visibility'];

/** Runs the steps on both libraries, and gives those whose outcome or effect was not the same, and how many worked alike. */
export async function compare(store, steps) {
  const disagreements = [];
  let successes = 0;
  let sides = [];
  let before = {};
  for (const [method, ...args] of steps) {
    if (sides.length === 0) [sides, before] = await plant(store);
    const [theirs, ours] = await Promise.all(
      sides.map(async (side) => ({
        ...(await outcomeOf(side, method, args)),
        stored: CHANGES.test(method) ? await side.look() : before,
      })),
    );
    if (/^(?:stat|list)/.test(method) && ours.value)
      ours.value = withoutExtraFields(ours.value, theirs.value);
    if (!isDeepStrictEqual(theirs, ours))
      disagreements.push({ store: store.name, method, args, before, theirs, ours });
    else if (!ours.error) successes += 1;
    // Once the stores differ, every later step would too. So the script goes on with a new pair.
    if (isDeepStrictEqual(theirs.stored, ours.stored)) before = ours.stored;
    else sides = [];
  }
  return { disagreements, successes };
}

async function plant(store) {
  const sides = await store.open();
  const options = store.hasVisibility ? { visibility: 'public' } : {};
  await Promise.all(
    sides.map(async ({ storage }) => {
      for (const path of FILES) await storage.write(path, `in ${path}`, options);
    }),
  );
  return [sides, await sides[0].look()];
}

async function outcomeOf(side, method, args) {
  let hasReturned = false;
  try {
    const result = await side.storage[method](...args);
    hasReturned = true;
    return { value: await (USES[method]?.(result, side) ?? result) };
  } catch (error) {
    return { ...failureOf(side.library, error), ...(hasReturned && { late: true }) };
  }
}

function failureOf(library, error) {
  const classOf = (value) => {
    const name = value?.constructor.name;
    return library[name] && value instanceof library[name] ? name : undefined;
  };

  return {
    error: classOf(error) ?? 'another error',
    code: error instanceof library.FlystorageError ? error.code : undefined,
    wasFileNotFound: error.wasFileNotFound,
    refusedPath: [error.cause, error.cause?.cause].map(classOf).find((name) => name?.endsWith('Detected')),
  };
}

/** What a program would do with a result, where the result itself cannot be compared. */
const USES = {
  read: (stream) => buffer(stream),
  stat: describeEntry,
  statFile: describeEntry,
  lastModified: isRecent,
  async list(listing) {
    const entries = [];
    for await (const entry of listing) entries.push(describeEntry(entry));
    return entries.sort((a, b) => (`${a.path}\0${a.type}` < `${b.path}\0${b.type}` ? -1 : 1));
  },
  publicUrl: (url, side) => side.anonymize?.(url),
  async temporaryUrl(url) {
    const response = await fetch(url);
    const body = await buffer(response.body);
    if (!response.ok) return { status: response.status };
    const names = ['cache-control', 'content-disposition', 'content-language', 'content-type'];
    return { body, ...Object.fromEntries(names.map((name) => [name, response.headers.get(name)])) };
  },
  async prepareUpload({ url, method, headers, provider }) {
    const response = await fetch(url, { method, headers, body: '' });
    await response.arrayBuffer();
    return { method, provider, type: headers['Content-Type'], status: response.status };
  },
};

function isRecent(time) {
  return Math.abs(Date.now() - time) < 600_000;
}

function describeEntry(entry) {
  const fields = ENTRY_FIELDS.map((name) => [name, entry[name]]);
  if (entry.lastModifiedMs !== undefined) fields.push(['lastModifiedMs', isRecent(entry.lastModifiedMs)]);
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** Our entries may say more than Flystorage's do. */
function withoutExtraFields(ours, theirs) {
  if (!theirs) return ours;
  if (!Array.isArray(ours))
    return Object.fromEntries(Object.entries(ours).filter(([name]) => name in theirs));
  return ours.map((entry) =>
    withoutExtraFields(
      entry,
      theirs.find(({ path, type }) => path === entry.path && type === entry.type),
    ),
  );
}
