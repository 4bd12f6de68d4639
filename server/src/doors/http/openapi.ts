import { fromJson } from '@cofill/shared/model/work/json-reader.ts'
import Fastify, { type FastifyInstance, type RouteOptions } from 'fastify'
import type { OpenAPIV3 } from 'openapi-types'

export const DOCS_PATH = '/api/docs'

const routesOf = new WeakMap<object, RouteOptions[]>()

/** The routes that the document describes. */
export function publicRoutes({ server }: Pick<FastifyInstance, 'server'>): RouteOptions[] {
  return routesOf.get(server) ?? []
}

/** Swagger UI, as a server of its own that is handed requests. */
async function swaggerUi(document: string, basePath: string): Promise<Pick<FastifyInstance, 'routing'>> {
  const ui = Fastify()
  await ui.register(import('@fastify/swagger'), {
    mode: 'static',
    specification: { document: fromJson<OpenAPIV3.Document>(document) },
  })
  await ui.register(import('@fastify/swagger-ui'), {
    routePrefix: DOCS_PATH,
    indexPrefix: basePath,
    staticCSP:
      "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none'; frame-ancestors 'none'",
    theme: { title: 'Cofill API' },
    uiConfig: { validatorUrl: null },
  })
  await ui.ready()
  return { routing: (request, response) => ui.routing(request, response) }
}

/** Call it before the routes are added. Nothing is loaded or built until someone asks for it. */
export function serveOpenApi(app: FastifyInstance, basePath: string): void {
  const routes: RouteOptions[] = []
  routesOf.set(app.server, routes)
  app.addHook('onRoute', (route) => {
    if (route.schema?.operationId && route.method !== 'HEAD') routes.push({ ...route })
  })
  let document: Promise<string> | undefined
  let ui: ReturnType<typeof swaggerUi> | undefined
  const read = (): Promise<string> =>
    (document ??= import('./openapi-document.ts').then(({ describeApi }) =>
      JSON.stringify(describeApi(routes, basePath)),
    ))
  app.get('/api/openapi.json', async (_request, reply) =>
    reply.type('application/json; charset=utf-8').send(await read()),
  )
  for (const path of [DOCS_PATH, `${DOCS_PATH}/*`]) {
    app.get(path, async (request, reply) => {
      const { routing } = await (ui ??= read().then((text) => swaggerUi(text, basePath)))
      routing(request.raw, reply.hijack().raw)
    })
  }
}
