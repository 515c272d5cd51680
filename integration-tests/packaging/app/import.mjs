import * as core from '@larder/file-storage';
import * as disk from '@larder/local-fs';
import storeFiles from './store-files.cjs';

storeFiles(core, disk);
