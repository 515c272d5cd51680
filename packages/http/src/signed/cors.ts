import { checkOptions, type Rules } from '@larder/file-storage/adapter';

export interface CorsOptions {
  /** The origins whose pages may upload and read, such as `https://app.example.com`, or `'*'` for all. */
  readonly origins: '*' | readonly string[];
  /** For how many seconds a browser may remember that. The default is 600. */
  readonly maxAge?: number;
}

const RULES: Rules<CorsOptions> = {
  origins: {
    expected: '"*" or an array of origins such as "https://app.example.com", with no path or final slash',
    accepts: (value) => value === '*' || (Array.isArray(value) && value.every(isOrigin)),
  },
  maxAge: {
    expected: 'a whole number of seconds',
    accepts: (value) => Number.isSafeInteger(value) && (value as number) >= 0,
  },
};

const EXPOSED = 'accept-ranges, content-disposition, content-encoding, content-range, etag, retry-after';

/** Refusals get the headers too, or a page could not tell an expired link from a dead network. */
export function withCors(
  answer: (request: Request) => Promise<Response>,
  options: CorsOptions,
  methods: string,
): (request: Request) => Promise<Response> {
  checkOptions({ ...options, origins: options.origins ?? null }, RULES);
  const { origins, maxAge = 600 } = options;
  return async (request) => {
    const response = await answer(request);
    const { headers } = response;
    if (origins !== '*') headers.append('vary', 'origin');
    const origin = origins === '*' ? '*' : origins.find((known) => known === request.headers.get('origin'));
    if (origin === undefined) return response;
    headers.set('access-control-allow-origin', origin);
    headers.set('access-control-expose-headers', EXPOSED);
    if (request.method === 'OPTIONS') {
      headers.set('access-control-allow-methods', methods);
      // Cookies are never allowed, so a header can carry only what the page already knows.
      headers.set(
        'access-control-allow-headers',
        request.headers.get('access-control-request-headers') ?? '',
      );
      headers.set('access-control-max-age', String(maxAge));
    }
    return response;
  };
}

/** `URL.origin` would turn away the schemes of apps and extensions, such as `capacitor://localhost`. */
function isOrigin(value: unknown): boolean {
  return (
    typeof value === 'string' && /^[a-z][a-z\d+.-]*:\/\/(?:[a-z\d_.-]+|\[[\da-f:]+\])(?::\d+)?$/.test(value)
  );
}
