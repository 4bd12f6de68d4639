import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // The default would leave one core of two idle.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    onConsoleLog: (line) => !line.startsWith('oidc-provider WARNING'),
    projects: [
      {
        test: { name: 'shared', include: ['shared/test/**/*.test.ts'], testTimeout: 120_000, isolate: false },
      },
      'client/vitest.config.ts',
      {
        test: {
          name: 'server',
          include: ['server/test/**/*.test.ts'],
          globalSetup: 'server/test/support/postgres-setup.ts',
          isolate: false,
          testTimeout: 60_000,
          hookTimeout: 60_000,
        },
      },
    ],
  },
})
