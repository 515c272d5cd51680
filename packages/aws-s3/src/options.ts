import type { StorageClass } from '@aws-sdk/client-s3';
import type { BucketOptions } from '@larder/s3/for-aws-s3';

export interface AwsS3StorageOptions extends BucketOptions {
  /** For every file that is written or copied. A compatible store may have classes of its own. */
  readonly storageClass?: StorageClass | (string & {});
}
