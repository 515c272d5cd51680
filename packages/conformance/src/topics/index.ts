import type { Case } from '../cases/case.ts';
import { atomicity } from './atomicity.ts';
import { attributes } from './attributes.ts';
import { badInput } from './bad-input.ts';
import { cancelling } from './cancelling.ts';
import { checksums } from './checksums.ts';
import { conditions } from './conditions.ts';
import { copying } from './copying.ts';
import { deleting } from './deleting.ts';
import { directories } from './directories.ts';
import { downloadUrls } from './download-urls.ts';
import { fileInfo } from './file-info.ts';
import { foreignKeys } from './foreign-keys.ts';
import { listing } from './listing.ts';
import { localFiles } from './local-files.ts';
import { paging } from './paging.ts';
import { paths } from './paths.ts';
import { progress } from './progress.ts';
import { ranges } from './ranges.ts';
import { reading } from './reading.ts';
import { resumableUploads } from './resumable-uploads.ts';
import { text } from './text.ts';
import { trees } from './trees.ts';
import { types } from './types.ts';
import { uploadUrls } from './upload-urls.ts';
import { visibility } from './visibility.ts';
import { writing } from './writing.ts';

export const TOPICS: Readonly<Record<string, readonly Case[]>> = {
  writing,
  reading,
  'file info': fileInfo,
  paths,
  ranges,
  text,
  types,
  attributes,
  checksums,
  atomicity,
  conditions,
  progress,
  cancelling,
  listing,
  paging,
  'foreign keys': foreignKeys,
  directories,
  deleting,
  copying,
  trees,
  'local files': localFiles,
  visibility,
  'download URLs': downloadUrls,
  'upload URLs': uploadUrls,
  'resumable uploads': resumableUploads,
  'bad input': badInput,
};
