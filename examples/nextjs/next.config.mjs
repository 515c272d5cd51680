export default {
  rewrites: async () => [{ source: '/uploads/:path', destination: '/api/uploads/:path' }],
  // The lockfile of the clone, two folders up, would make Next.js take that folder for the project's root.
  turbopack: { root: import.meta.dirname },
};
