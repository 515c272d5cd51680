/** Bytes of a file, both ends included. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/**
 * The one span that answers a `Range` header. Nothing means the whole file, which RFC 9110 always allows: so it is
 * for a malformed header, an empty file, and ranges with gaps between them, each of which would cost a request.
 */
export function chooseSpan(header: string | null, size: number): Span | 'unsatisfiable' | undefined {
  if (!header || !/^bytes=/i.test(header) || size === 0) return undefined;
  const specs = header
    .slice('bytes='.length)
    .split(',')
    .map((spec) => spec.trim())
    .filter(Boolean);
  const spans = specs.map((spec) => parseSpan(spec, size));
  if (spans.length === 0 || !spans.every((span) => span !== undefined)) return undefined;

  const [first, ...others] = spans.filter(({ start }) => start < size).sort((a, b) => a.start - b.start);
  if (!first) return 'unsatisfiable';
  let { end } = first;
  for (const span of others) {
    if (span.start > end + 1) return undefined;
    end = Math.max(end, span.end);
  }
  return { start: first.start, end: Math.min(end, size - 1) };
}

function parseSpan(spec: string, size: number): Span | undefined {
  const [, first, last] = /^(\d*)-(\d*)$/.exec(spec) ?? [];
  if (!first) return last ? { start: Math.max(0, size - Number(last)), end: size - 1 } : undefined;
  const span = { start: Number(first), end: last ? Number(last) : Infinity };
  return span.start <= span.end ? span : undefined;
}
