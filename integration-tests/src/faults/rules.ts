import type { Fault, RelayedRequest, Rule } from '../network/index.ts';

export function once(nth: number, fault: Fault): Rule {
  return ({ index }) => (index === nth ? fault : undefined);
}

/** Strikes the nth request and all later ones of its kind. Other kinds, such as a clean-up, still pass. */
export function forEver(nth: number, fault: Fault): Rule {
  let struck: string | undefined;
  return (request) => {
    if (request.index === nth) struck = kindOf(request);
    return kindOf(request) === struck ? fault : undefined;
  };
}

function kindOf({ method, path, query }: RelayedRequest): string {
  return `${method} ${path} ${[...query.keys()].sort()}`;
}

export function carriesPart({ headers }: RelayedRequest, chunkSize: number): boolean {
  return Number(headers['content-length']) >= chunkSize || headers['transfer-encoding'] === 'chunked';
}
