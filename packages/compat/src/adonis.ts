/**
 * The driver and the directory listing of AdonisJS 5's drive, on a Larder adapter.
 *
 * @module
 */

export { DirectoryListing, type DriveListItem } from './adonis/directory-listing.ts';
export { type DriveFileStats, Driver } from './adonis/driver.ts';
export * from './adonis/exceptions.ts';
export type { ContentHeaders, SignedUrlOptions, WriteOptions } from './adonis/options.ts';
export { PathPrefixer } from './adonis/path-prefixer.ts';
