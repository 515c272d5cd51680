/** The drivers of minimajs itself have habits that the `DiskDriver` interface does not state. They name themselves. */

/** It resolves every path as a URL against its root. */
export function isFsDriver(driver: object): boolean {
  return tagOf(driver) === 'FsDriver';
}

/** The S3 and Azure drivers take a plain path literally, but parse a whole href as a URL and do not decode it. */
export function isCloudDriver(driver: object): boolean {
  return tagOf(driver) === 'AwsS3Driver' || tagOf(driver) === 'AzureBlobDriver';
}

function tagOf(driver: object): unknown {
  return Reflect.get(driver, Symbol.toStringTag);
}
