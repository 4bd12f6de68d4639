import { fail } from '@cofill/shared/model/errors.ts'
import fastifyStatic from '@fastify/static'
import type { FastifyInstance } from 'fastify'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { packageFolder } from '../../version.ts'

/** Serves the built page, and answers every address that has no route. */
export async function servePage(app: FastifyInstance): Promise<void> {
  const root = join(packageFolder(), 'dist', 'page')
  const isBuilt = existsSync(join(root, 'index.html'))
  if (isBuilt) {
    await app.register(fastifyStatic, {
      root,
      preCompressed: true,
      cacheControl: false,
      setHeaders(reply, path) {
        // The names of the files in `assets` change with their content.
        const isHashed = dirname(path) === join(root, 'assets')
        reply.header('cache-control', isHashed ? 'public, max-age=31536000, immutable' : 'no-cache')
      },
    })
  }

  app.setNotFoundHandler(async (request, reply) => {
    const path = request.url.split('?')[0] ?? ''
    const isPage =
      ['GET', 'HEAD'].includes(request.method) &&
      !/^\/+(api|assets|metrics|\.well-known)(\/|$)|\.\w+$/i.test(path)
    if (isPage && isBuilt) return reply.code(200).sendFile('index.html')
    return fail(
      'not_found',
      isPage ? 'The page is not built. Run "pnpm build".' : 'There is no such route. /api/docs lists them.',
    )
  })
}
