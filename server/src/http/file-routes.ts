import { fail } from '@cofill/shared/model/errors.ts'
import { fileIdSchema, fileInfoSchema, fileNameSchema } from '@cofill/shared/model/file.ts'
import { Readable } from 'node:stream'
import * as z from 'zod/mini'
import { fromStore } from '../rooms/services.ts'
import { errors, ROOM, roomParams, type Api, type ApiParts } from './api.ts'
import { attachment } from './attachment.ts'
import { visitOf } from './entry.ts'

const FILES = `${ROOM}/files`
export const BYTES = 'application/octet-stream'
const binary = { content: { [BYTES]: { schema: z.unknown() } } }

/** A request's bytes. Giving up on them leaves the connection open for the reply. */
export async function* contentOf(stream: Readable): AsyncIterable<Uint8Array> {
  try {
    yield* stream.iterator({ destroyOnReturn: false })
  } catch {
    fail('invalid_input', 'The upload was cut off.')
  }
}

export async function fileRoutes(root: Api, { services, serverBytes }: ApiParts): Promise<void> {
  const tags = ['Files']
  const { files } = services.store

  // In a scope of its own, where a body of any type is left unread for the handler.
  await root.register(async (api: Api) => {
    api.removeAllContentTypeParsers()
    api.addContentTypeParser('*', async () => undefined)
    api.post(
      FILES,
      {
        config: { permission: 'files.add' },
        schema: {
          tags,
          summary: 'Store a file; the body is its bytes',
          params: roomParams,
          querystring: z.object({ name: fileNameSchema }),
          consumes: [BYTES],
          response: { 201: fileInfoSchema, ...errors },
        },
      },
      async (request, reply) => {
        const { id } = visitOf(request).room
        const length = request.headers['content-length']
        const upload = {
          name: request.query.name,
          content: contentOf(request.raw),
          size: length ? Number(length) : undefined,
          serverBytes,
        }
        const file = await fromStore(services, files.add(id, upload))
        return reply.code(201).header('location', `/api/rooms/${id}/files/${file.id}`).send(file)
      },
    )
  })

  root.get(
    `${FILES}/:fileId`,
    {
      config: { permission: 'files.read' },
      schema: {
        tags,
        summary: 'Download a file',
        params: z.extend(roomParams, { fileId: z.string() }),
        response: { 200: { description: 'The bytes', ...binary }, ...errors },
      },
    },
    async (request, reply) => {
      const { id } = visitOf(request).room
      const fileId = fileIdSchema.safeParse(request.params.fileId).data
      const file = fileId && (await fromStore(services, files.find(id, fileId)))
      if (!file) fail('not_found', 'There is no such file.')
      // Whatever it holds, a browser must never show it as a page of this origin.
      return reply
        .type(BYTES)
        .headers({
          'content-disposition': attachment(file.name),
          'content-length': file.size,
          'content-security-policy': "sandbox; default-src 'none'",
          'cache-control': 'private, no-store',
        })
        .send(Readable.from(files.read(id, file), { objectMode: false }))
    },
  )
}
