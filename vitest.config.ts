import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Many tests wait for a socket or a timer, so two cores keep three busy.
    maxWorkers: Math.max(3, availableParallelism() - 1),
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
