export default {
  test: {
    include: ['src/**/*.opensearch.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    fileParallelism: false,
  },
};
