import { quote } from '@larder/file-storage/adapter';
import { FormError, incompleteForm, parserFault } from './form-error.ts';

const OVER_A_LIMIT = /^LIMIT_(?!UNEXPECTED_FILE)/;
const CLIENT_LEFT = ['Request aborted', 'Request closed'];

/**
 * The `FormError` for an error from multer, whose own errors have no status and which Express would answer with 500.
 * It returns nothing for an error that is not the client's fault.
 */
export function toFormError(error: unknown): FormError | undefined {
  if (error instanceof FormError) return error;
  const { name, code = '', message = '', field } = (error ?? {}) as Partial<Record<string, string>>;
  if (CLIENT_LEFT.includes(message)) return incompleteForm(error);
  if (name !== 'MulterError') return parserFault(error);
  const text = field === undefined ? `${message}.` : `${message}: ${quote(field)}.`;
  return new FormError(OVER_A_LIMIT.test(code) ? 413 : 400, text, { cause: error });
}
