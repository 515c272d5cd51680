export type Visibility = 'public' | 'private';

export const Visibility: { readonly PUBLIC: 'public'; readonly PRIVATE: 'private' } = Object.freeze({
  PUBLIC: 'public',
  PRIVATE: 'private',
});
