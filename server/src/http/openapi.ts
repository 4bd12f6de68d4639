import swagger from '@fastify/swagger'
import swaggerUi from '@fastify/swagger-ui'
import type { FastifyInstance } from 'fastify'
import { jsonSchemaTransform } from 'fastify-type-provider-zod'
import { VERSION } from '../version.ts'
import { BYTES } from './file-routes.ts'

export const DOCS_PATH = '/api/docs'

/** Register it before the routes, which it reads as they are added. */
export async function serveOpenApi(app: FastifyInstance): Promise<void> {
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'Cofill',
        version: VERSION,
        description:
          'The open room has the id `open` and needs no key. Reads carry an `ETag` and answer `If-None-Match` with 304. Writes honour `If-Match` with 412.',
      },
      components: {
        securitySchemes: {
          roomKey: { type: 'apiKey', in: 'header', name: 'X-Room-Key' },
          signIn: { type: 'http', scheme: 'bearer', description: 'Only on a server with sign-in.' },
        },
      },
      security: [{ roomKey: [] }, { roomKey: [], signIn: [] }, {}],
    },
    transform(route) {
      const { schema, url } = jsonSchemaTransform(route)
      // An upload is streamed, so its route has no schema for the body.
      const isUpload = route.schema?.consumes?.includes(BYTES)
      return { url, schema: isUpload ? { ...schema, body: { type: 'string', format: 'binary' } } : schema }
    },
  })
  await app.register(swaggerUi, {
    routePrefix: DOCS_PATH,
    staticCSP:
      "default-src 'self'; img-src 'self' data:; style-src 'self' 'unsafe-inline'; object-src 'none'; base-uri 'none'; frame-ancestors 'none'",
    theme: { title: 'Cofill API' },
    uiConfig: { validatorUrl: null },
  })
  app.get('/api/openapi.json', { schema: { hide: true } }, async () => app.swagger())
}
