import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';

// Systems give out ports from 32768 up, to connections and to servers that listen on port 0.
const [FIRST_PORT, LAST_PORT] = [20_000, 32_767];

/**
 * A port that no other test takes, however long its server needs to start. A test that took it first would
 * answer in that server's place.
 */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = randomInt(FIRST_PORT, LAST_PORT + 1);
    if (await reservePort(port)) return port;
  }
}

/**
 * Reserves a TCP port among test processes by holding the UDP port of the same number until this one ends.
 * Returns false if the port is reserved already, or a program listens on it.
 */
export async function reservePort(port: number): Promise<boolean> {
  const reservation = createSocket('udp4').unref();
  try {
    await once(reservation.bind(port, '127.0.0.1'), 'listening');
    const probe = createServer().listen(port, '127.0.0.1');
    await once(probe, 'listening');
    await once(probe.close(), 'close');
    return true;
  } catch (error) {
    reservation.close();
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false;
    throw error;
  }
}
