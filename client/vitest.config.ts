import vue from '@vitejs/plugin-vue'
import { defineProject } from 'vitest/config'

export default defineProject({
  plugins: [vue()],
  test: { name: 'client', include: ['test/**/*.test.ts'], environment: 'happy-dom', testTimeout: 30_000 },
})
