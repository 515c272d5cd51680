/**
 * A storage engine for multer, and so for Express and NestJS.
 *
 * @module
 */
export { FormError } from './forms/form-error.ts';
export { toFormError } from './forms/multer-errors.ts';
export {
  type MulterEngine,
  type MulterFile,
  type MulterStorageOptions,
  multerStorage,
  type StoredMulterFile,
} from './forms/multer-storage.ts';
