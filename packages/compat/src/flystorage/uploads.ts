import { type FileStorage, type PreparedUpload, StorageError } from '@larder/file-storage';
import { checkOptions, mustBe, quote, type Rule } from '@larder/file-storage/adapter';
import type {
  MiscellaneousOptions,
  PreparedUploadStrategy,
  UploadRequest,
  UploadRequestHeaders,
} from './options.ts';
import { refusal } from './translate.ts';

const PROVIDERS: Readonly<Record<string, string>> = {
  s3: 'aws-s3',
  gs: 'google-cloud-storage',
  azblob: 'azure-storage-blob',
};
/** S3 and Cloud Storage reject a request that carries one of their own headers unsigned. */
const NEEDS_SIGNATURE = /^x-(?:amz|goog)-/i;
/** A cloud acts on these. `createHandler`, which receives the uploads to a disk, does not. */
const FOR_THE_STORE = /^(?:cache-control|expires|content-(?:disposition|encoding|language|md5)|x-ms-.*)$/i;
const STORED = /^(?:cache-control|content-(?:disposition|encoding|language))$/i;
const HEADERS: Rule = {
  expected: 'an object of header names, each with one line of text or an array of them',
  accepts: (headers) =>
    mustBe.object.accepts(headers) &&
    Object.entries(headers as object).every(
      ([name, value]) =>
        /^[\w!#$%&'*+.^`|~-]+$/.test(name) &&
        [value].flat().every((line) => typeof line === 'string' && /^[ -~]*$/.test(line)),
    ),
};

/** A strategy that turns prepared uploads off. */
export class PreparedUploadsAreNotSupported implements PreparedUploadStrategy {
  async prepareUpload(): Promise<UploadRequest> {
    throw new StorageError('unsupported', "The storage's preparedUploadStrategy turns prepared uploads off.");
  }
}

export async function prepareUpload(
  storage: FileStorage,
  path: string,
  options: MiscellaneousOptions,
): Promise<UploadRequest> {
  const { 'Content-Type': named, contentType, headers = {}, ...rest } = options;
  checkOptions({ headers }, { headers: HEADERS });
  const [given, others] = splitType(headers);
  const types = new Set([named, contentType, rest.mimeType, given].filter((type) => type !== undefined));
  if (types.size > 1) throw refusal(`An upload has one type, not ${[...types].map(quote).join(' and ')}.`);

  const prepared = await storage.prepareUpload(path, { ...rest, mimeType: [...types][0] });
  const [type, required] = splitType(prepared.headers);
  const provider = PROVIDERS[storage.adapter.rootHref.split(':', 1)[0] as string];
  const added = Object.entries(others).map(([name, value]) => [nameToSend(name, prepared, storage), value]);
  return {
    ...prepared,
    ...(provider && { provider }),
    headers: { ...(type && { 'Content-Type': type }), ...required, ...Object.fromEntries(added) },
  };
}

function splitType(headers: UploadRequestHeaders): [type: string | undefined, others: UploadRequestHeaders] {
  const entries = Object.entries(headers);
  const isType = ([name]: [string, unknown]): boolean => name.toLowerCase() === 'content-type';
  return [
    entries.find(isType)?.[1].toString(),
    Object.fromEntries(entries.filter((entry) => !isType(entry))),
  ];
}

/** Refuses a header that would break the signature, or that the store would not act on. */
function nameToSend(name: string, prepared: PreparedUpload, storage: FileStorage): string {
  const lower = name.toLowerCase();
  const isTaken = Object.keys(prepared.headers).some((own) => own.toLowerCase() === lower);
  const isUnheeded = FOR_THE_STORE.test(name) && (!storage.capabilities.remote || prepared.method === 'POST');
  if (isTaken || isUnheeded || NEEDS_SIGNATURE.test(name)) {
    throw new StorageError(
      'unsupported',
      `This upload cannot carry the header ${quote(name)}. Sign it in a preparedUploadStrategy, or receive the file in your server and call write.`,
    );
  }
  // Azure has a name of its own for each header that it stores with a blob.
  return STORED.test(name) && 'x-ms-blob-type' in prepared.headers ? `x-ms-blob-${lower}` : name;
}
