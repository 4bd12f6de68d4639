import { EXPORT_FORMATS, exportRoom } from '@cofill/shared/exchange/export/index.ts'
import { fileNameFor } from '@cofill/shared/exchange/file-name.ts'
import { seqSchema } from '@cofill/shared/model/command.ts'
import { fail } from '@cofill/shared/model/errors.ts'
import { fieldIdSchema } from '@cofill/shared/model/field.ts'
import { historyPageSchema, submissionSchema } from '@cofill/shared/model/history.ts'
import { restoreAnswer, restoreForm } from '@cofill/shared/room/restore.ts'
import { toView } from '@cofill/shared/room/state.ts'
import { randomInt } from '@cofill/shared/sync/ids.ts'
import * as z from 'zod/mini'
import { requirePermission } from '../access/gate.ts'
import { historyPage } from '../history/page.ts'
import { stateAt } from '../history/replay.ts'
import { fromStore } from '../rooms/services.ts'
import { errors, ROOM, roomParams as params, type Api, type ApiParts } from './api.ts'
import { attachment } from './attachment.ts'
import { run, visitOf } from './entry.ts'
import { roomBody, roomBodySchema } from './room-body.ts'

const historyQuery = z.object({
  before: z.optional(z.coerce.number().check(z.multipleOf(1), z.gte(0))),
  field: z.optional(fieldIdSchema),
  limit: z._default(z.coerce.number().check(z.multipleOf(1), z.gte(1), z.lte(200)), 50),
})

const download = {
  description: 'A download',
  content: {
    'application/json': { schema: z.unknown() },
    'text/csv': { schema: z.string() },
    'text/markdown': { schema: z.string() },
  },
}

export function historyRoutes(api: Api, { services }: ApiParts): void {
  const tags = ['History and export']
  const config = { permission: 'history.read' } as const
  const { store } = services

  api.get(
    `${ROOM}/history`,
    {
      config,
      schema: {
        tags,
        summary: 'Who changed what, newest first',
        params,
        querystring: historyQuery,
        response: { 200: historyPageSchema, ...errors },
      },
    },
    async (request) => {
      const { id, seq } = visitOf(request).room.state
      return fromStore(services, historyPage(store.room(id), seq, request.query))
    },
  )

  api.post(
    `${ROOM}/restore`,
    {
      config,
      schema: {
        tags,
        summary: 'Restore one answer, or as an owner the whole form, as a new change',
        params,
        body: z.strictObject({ seq: seqSchema, field: z.optional(fieldIdSchema) }),
        response: { 200: roomBodySchema, ...errors },
      },
    },
    async (request) => {
      const visit = visitOf(request)
      const { room } = visit
      const { seq, field } = request.body
      requirePermission(visit, field === undefined ? 'form.replace' : 'answers.set')
      if (seq > room.state.seq) fail('invalid_input', `The room's history ends at seq ${room.state.seq}.`)
      const past = await fromStore(services, stateAt(store.room(room.id), seq))
      const command =
        field === undefined
          ? restoreForm(past, randomInt(services.platform))
          : restoreAnswer(past, room.state, field)
      return roomBody(await run(request, command))
    },
  )

  api.get(
    `${ROOM}/submissions`,
    {
      config,
      schema: {
        tags,
        summary: 'Every submitted version, oldest first',
        params,
        response: { 200: z.array(submissionSchema), ...errors },
      },
    },
    async (request) => fromStore(services, store.room(visitOf(request).room.id).submissions()),
  )

  api.get(
    `${ROOM}/export`,
    {
      config: { permission: 'room.read' },
      schema: {
        tags,
        summary: 'Download the room',
        params,
        querystring: z.object({ format: z._default(z.enum(EXPORT_FORMATS), 'json') }),
        response: { 200: download, ...errors },
      },
    },
    async (request, reply) => {
      const { format } = request.query
      const room = toView(visitOf(request).room.state)
      const { contentType, body } = exportRoom(room, format)
      return reply
        .type(contentType)
        .header('content-disposition', attachment(fileNameFor(room.name, format)))
        .send(body)
    },
  )
}
