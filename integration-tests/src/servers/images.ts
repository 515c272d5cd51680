import images from './images.json' with { type: 'json' };

export type ImageName = 's3' | 'gcs' | 'azure';

/** Reads the list that docker-compose.yml extends, and fills in variables as Compose does. */
export function imageOf(name: ImageName, env: NodeJS.ProcessEnv = process.env): string {
  return images.services[name].image.replace(
    /\$\{(\w+):-(.*)\}/,
    (_, variable: string, fallback: string) => env[variable] || fallback,
  );
}
