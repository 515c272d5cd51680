export { describeVolume } from './describe-volume.ts';
export type { Volume } from './mount.ts';
export { VOLUME_NAMES, type VolumeName } from './recipes.ts';
export { asUser, IS_ROOT, USER } from './user.ts';
