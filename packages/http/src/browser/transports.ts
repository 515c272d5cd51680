export interface Sending {
  readonly url: string;
  readonly method: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: Blob | FormData | ArrayBuffer | string | undefined;
  readonly signal: AbortSignal;
  /** Takes the share of the request that has been sent, from 0 to 1. */
  readonly onSent: (share: number) => void;
  /** Gives up after this many milliseconds in which nothing is sent and no answer comes. `fetch` cannot tell. */
  readonly stallTimeout?: number;
}

export interface Answer {
  readonly status: number;
  readonly text: string;
}

/** Rejects if no answer comes. Only `XMLHttpRequest` tells how much is sent, and service workers and servers lack it. */
export function send(sending: Sending): Promise<Answer> {
  return typeof XMLHttpRequest === 'function' ? sendByXhr(sending) : sendByFetch(sending);
}

function sendByXhr({ url, method, headers, body, signal, onSent, stallTimeout }: Sending): Promise<Answer> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const xhr = new XMLHttpRequest();
    const abort = () => xhr.abort();
    let timer: ReturnType<typeof setTimeout> | undefined;
    function keepAlive(): void {
      clearTimeout(timer);
      if (stallTimeout) timer = setTimeout(abort, stallTimeout);
    }
    xhr.open(method, url);
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value);
    xhr.upload.onprogress = ({ loaded, total }) => {
      keepAlive();
      onSent(total > 0 ? loaded / total : 0);
    };
    xhr.onload = () => resolve({ status: xhr.status, text: xhr.responseText });
    xhr.onloadend = () => {
      clearTimeout(timer);
      signal.removeEventListener('abort', abort);
      reject(new Error('No answer came.'));
    };
    signal.addEventListener('abort', abort);
    keepAlive();
    xhr.send(body);
  });
}

async function sendByFetch({ url, method, headers, body, signal }: Sending): Promise<Answer> {
  const response = await fetch(url, { method, headers, body, signal });
  return { status: response.status, text: await response.text() };
}
