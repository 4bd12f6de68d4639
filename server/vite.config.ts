import { createRequire } from 'node:module'
import { defineConfig, type Plugin } from 'vite'

const PREFIX = '\0required:'

/** To `import` CommonJS, Node scans it with a WebAssembly lexer, whose memory stays. These are loaded with `require` instead. */
function required(names: string[]): Plugin {
  return {
    name: 'required',
    enforce: 'pre',
    resolveId: (id) => (names.includes(id) ? PREFIX + id : undefined),
    load(id) {
      if (!id.startsWith(PREFIX)) return undefined
      const name = id.slice(PREFIX.length)
      const exported = Object.keys(createRequire(import.meta.url)(name)).filter((key) => key !== 'default')
      return `
        import { createRequire } from 'node:module'
        const loaded = createRequire(import.meta.url)(${JSON.stringify(name)})
        export default loaded
        export const { ${exported.join()} } = loaded`
    },
  }
}

export default defineConfig({
  root: import.meta.dirname,
  plugins: [
    required([
      'fastify',
      '@fastify/cors',
      '@fastify/helmet',
      '@fastify/multipart',
      '@fastify/static',
      'socket.io',
      'socket.io-parser',
    ]),
  ],
  // Every file lands in `dist/server` itself: `packageFolder` counts on that depth.
  build: {
    ssr: true,
    target: 'node20',
    outDir: '../dist/server',
    emptyOutDir: true,
    rolldownOptions: {
      input: {
        cli: 'src/cli.ts',
        index: 'src/index.ts',
        client: '../shared/src/script-client.ts',
        documents: '../shared/src/documents/index.ts',
      },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
  // Of these, a server uses a small part. Loaded whole, file by file, they cost it memory for good.
  ssr: { noExternal: ['@cofill/shared', 'zod', '@noble/hashes', 'fast-diff'] },
})
