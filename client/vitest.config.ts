import vue from '@vitejs/plugin-vue'
import { defineProject } from 'vitest/config'
import { VUE_OPTIONS } from './whole-texts.ts'

export default defineProject({
  plugins: [vue(VUE_OPTIONS)],
  test: { name: 'client', include: ['test/**/*.test.ts'], environment: 'happy-dom', testTimeout: 30_000 },
})
