export interface Reply {
  /** The default is 200. */
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string | number>>;
  readonly body?: string | Uint8Array;
}

/** What the relay does to one request. */
export type Fault =
  | { readonly kind: 'answer'; readonly reply: Reply }
  | { readonly kind: 'cut' | 'stall'; readonly offset: number }
  | {
      readonly kind: 'lose-reply';
      readonly meanwhile?: (() => unknown) | undefined;
      readonly reply?: Reply | undefined;
    }
  | { readonly kind: 'drop' }
  | { readonly kind: 'silence' };

/** Answers in the server's place. The server never sees the request. */
export function answer(status: number, reply: Omit<Reply, 'status'> = {}): Fault {
  return { kind: 'answer', reply: { ...reply, status } };
}

/** Passes the reply's headers and `offset` bytes of its body, then closes the connection. A shorter body is whole. */
export function cutAt(offset: number): Fault {
  return { kind: 'cut', offset };
}

/** As `cutAt`, but the connection stays open and silent. */
export function stallAt(offset: number): Fault {
  return { kind: 'stall', offset };
}

/** Lets the server finish the request, awaits `meanwhile`, then closes the connection or sends another `reply`. */
export function loseReply(options: { meanwhile?: () => unknown; reply?: Reply } = {}): Fault {
  return { kind: 'lose-reply', ...options };
}

/** Resets the connection. The server never sees the request. */
export function dropConnection(): Fault {
  return { kind: 'drop' };
}

/** Takes the request and never answers. The server never sees it. */
export function silence(): Fault {
  return { kind: 'silence' };
}
