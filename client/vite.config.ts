import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'

export default defineConfig({
  root: import.meta.dirname,
  define: { __VUE_OPTIONS_API__: false },
  build: { outDir: '../dist/page', emptyOutDir: true, assetsInlineLimit: 0 },
  worker: { format: 'es' },
  plugins: [
    vue(),
    VitePWA({
      injectRegister: false,
      manifest: false,
      workbox: {
        globPatterns: ['**/*.{js,css,html,svg}'],
        inlineWorkboxRuntime: true,
        skipWaiting: true,
        clientsClaim: true,
        // A page comes from the server whenever that answers, so a reload always gets the newest version.
        directoryIndex: null,
        navigateFallback: null,
        runtimeCaching: [
          {
            urlPattern: ({ request, url }) =>
              request.mode === 'navigate' && !url.pathname.startsWith('/api/'),
            handler: 'NetworkOnly',
            options: {
              precacheFallback: { fallbackURL: 'index.html' },
              // A proxy answers 502 for a server that is down.
              plugins: [
                {
                  fetchDidSucceed: ({ response }) =>
                    response.status < 500
                      ? Promise.resolve(response)
                      : Promise.reject(new Error('The server is down.')),
                },
              ],
            },
          },
        ],
      },
    }),
  ],
})
