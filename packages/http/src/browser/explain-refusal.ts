import type { Answer } from './transports.ts';
import { UploadError, type UploadErrorCode } from './upload-error.ts';

const MEANINGS: Readonly<Partial<Record<UploadErrorCode, string>>> = {
  'too-large': 'The file is too large.',
  'permission-denied': 'The upload is not allowed, or its link has expired.',
  unavailable: 'The store is unavailable. Try again.',
};

export function checkAnswer(answer: Answer): void {
  if (answer.status < 200 || answer.status > 299) throw explainRefusal(answer);
}

/** Larder's handler explains itself in one line of text. The clouds name a code in XML, beside text that may hold the signature. */
function explainRefusal({ status, text }: Answer): UploadError {
  const storeCode = /<Code>(\w{1,64})<\/Code>/.exec(text)?.[1];
  const code = codeOf(status, storeCode);
  const line = /^[^<{\p{Cc}]{1,200}\.$/u.exec(text.trim())?.[0];
  const meaning = MEANINGS[code] ?? 'The store refused the upload.';
  return new UploadError(code, line ?? `${meaning} (${storeCode ?? `HTTP ${status}`})`, { status });
}

function codeOf(status: number, storeCode: string | undefined): UploadErrorCode {
  // S3 and Google answer these with a 400.
  if (status === 413 || status === 507 || storeCode === 'EntityTooLarge') return 'too-large';
  if (status === 401 || status === 403 || storeCode === 'ExpiredToken') return 'permission-denied';
  if (status === 412) return 'precondition-failed';
  if (status === 408 || status === 429 || status >= 500) return 'unavailable';
  return 'unknown';
}
