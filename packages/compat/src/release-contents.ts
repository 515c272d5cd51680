export { releaseContents } from '@larder/file-storage/adapter';
