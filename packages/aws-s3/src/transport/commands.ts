import {
  AbortMultipartUploadCommand,
  CompleteMultipartUploadCommand,
  CopyObjectCommand,
  CreateMultipartUploadCommand,
  DeleteObjectCommand,
  DeleteObjectsCommand,
  GetBucketAclCommand,
  GetBucketPolicyCommand,
  GetBucketPolicyStatusCommand,
  GetBucketVersioningCommand,
  GetObjectAclCommand,
  GetObjectCommand,
  GetObjectTaggingCommand,
  HeadObjectCommand,
  ListMultipartUploadsCommand,
  ListObjectsV2Command,
  ListPartsCommand,
  PutObjectAclCommand,
  PutObjectCommand,
  type S3Client,
  UploadPartCommand,
  UploadPartCopyCommand,
} from '@aws-sdk/client-s3';
import { type Action, contentMd5, type Input, type Output, type S3Features } from '@larder/s3/for-aws-s3';
import {
  type Command,
  dropChecksums,
  editRequest,
  editResponse,
  exposeEmbeddedError,
  refuseObjectReply,
} from './middleware.ts';

/** The type has the compiler check that each command gives what its action promises. A download's body is adapted. */
type Commands = {
  readonly [A in Action]: new (
    input: never,
  ) => {
    resolveMiddleware(
      ...args: never[]
    ): (...args: never[]) => Promise<{ output: A extends 'GetObject' ? unknown : Output<A> }>;
  };
};

const COMMANDS: Commands = {
  AbortMultipartUpload: AbortMultipartUploadCommand,
  CompleteMultipartUpload: CompleteMultipartUploadCommand,
  CopyObject: CopyObjectCommand,
  CreateMultipartUpload: CreateMultipartUploadCommand,
  DeleteObject: DeleteObjectCommand,
  DeleteObjects: DeleteObjectsCommand,
  GetBucketAcl: GetBucketAclCommand,
  GetBucketPolicy: GetBucketPolicyCommand,
  GetBucketPolicyStatus: GetBucketPolicyStatusCommand,
  GetBucketVersioning: GetBucketVersioningCommand,
  GetObject: GetObjectCommand,
  GetObjectAcl: GetObjectAclCommand,
  GetObjectTagging: GetObjectTaggingCommand,
  HeadObject: HeadObjectCommand,
  ListMultipartUploads: ListMultipartUploadsCommand,
  ListObjectsV2: ListObjectsV2Command,
  ListParts: ListPartsCommand,
  PutObject: PutObjectCommand,
  PutObjectAcl: PutObjectAclCommand,
  UploadPart: UploadPartCommand,
  UploadPartCopy: UploadPartCopyCommand,
};

/** The parameters that decide how a command is adjusted. */
type Params = Partial<
  Input<'GetObject'> & Pick<Input<'PutObject'> & Input<'UploadPart'>, 'ExpiresString' | 'ChecksumAlgorithm'>
>;

export function plainCommand(action: Action, input: object): Command {
  return new COMMANDS[action](input as never) as Command;
}

/** The SDK's command for an action, adjusted where the SDK's own behaviour would fail on some store. */
export function commandFor(
  action: Action,
  input: Params,
  features: S3Features,
  { config }: S3Client,
): Command {
  const { ExpiresString: expires, ...params } = input;
  const command = plainCommand(action, params);
  // The SDK's own parameter takes only a date.
  if (expires) editRequest(command, ({ headers }) => Object.assign(headers, { expires }));
  if (!takesChecksums(action, input, features)) editRequest(command, dropChecksums);
  if (mayFailInside200(action, input)) editResponse(command, exposeEmbeddedError);
  if (action === 'GetObjectAcl') editResponse(command, refuseObjectReply);
  if (action === 'DeleteObjects') {
    // The SDK sends only a CRC32, and older stores refuse a batch without Content-MD5.
    editRequest(command, ({ headers, body }) =>
      Object.assign(headers, { 'content-md5': contentMd5(body as string) }),
    );
  }
  if (action === 'UploadPart' && config.expectContinueHeader !== true) {
    // The store has accepted the upload already, and the SDK opens a connection for each request that asks.
    editRequest(command, ({ headers }) => delete headers.Expect);
  }
  return command;
}

function takesChecksums(action: Action, input: Params, { checksums }: S3Features): boolean {
  if (action === 'UploadPart') return input.ChecksumAlgorithm !== undefined;
  // Some stores send the whole file's checksum with a range, which the SDK would find wrong.
  return checksums && input.Range === undefined;
}

function mayFailInside200(action: Action, { IfMatch, IfNoneMatch }: Params): boolean {
  if (action === 'PutObject') return (IfMatch ?? IfNoneMatch) !== undefined;
  return ['CompleteMultipartUpload', 'CopyObject', 'DeleteObjects', 'UploadPartCopy'].includes(action);
}
