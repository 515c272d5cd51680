require('./store-files.cjs')(require('@larder/file-storage'), require('@larder/local-fs'));
