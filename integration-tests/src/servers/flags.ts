// The same for a container and a native process.

/** The server puts its public address into upload sessions and needs it to recognise signed URLs. */
export function fakeGcsFlags(host: string, port: number): string[] {
  const address = `127.0.0.1:${port}`;
  return [
    ...['-scheme', 'http', '-host', host, '-port', `${port}`, '-backend', 'memory', '-log-level', 'error'],
    ...['-public-host', address, '-external-url', `http://${address}`],
  ];
}

/** The SDK speaks a newer version of the API than Azurite admits to. */
export function azuriteFlags(host: string, port: number): string[] {
  return [
    ...['--blobHost', host, '--blobPort', `${port}`, '--inMemoryPersistence'],
    ...['--skipApiVersionCheck', '--disableTelemetry', '--silent'],
  ];
}
