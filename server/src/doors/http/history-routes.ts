import { CONTENT_TYPES, EXPORT_FORMATS, exportPieces } from '@cofill/shared/exchange/export/index.ts'
import { fileNameFor } from '@cofill/shared/exchange/file-name.ts'
import { newRoomSchema } from '@cofill/shared/exchange/new-room.ts'
import { historyPage } from '@cofill/shared/history/page.ts'
import { stateAt } from '@cofill/shared/history/replay.ts'
import { seqSchema } from '@cofill/shared/model/command.ts'
import { fail } from '@cofill/shared/model/errors.ts'
import { fieldIdSchema } from '@cofill/shared/model/field.ts'
import { historyPageSchema, submissionSchema } from '@cofill/shared/model/history.ts'
import { randomInt } from '@cofill/shared/model/platform.ts'
import { finish } from '@cofill/shared/model/work/steps.ts'
import { roomBodySchema } from '@cofill/shared/room/report.ts'
import { restoreAnswer, restoreForm } from '@cofill/shared/room/restore.ts'
import { toView } from '@cofill/shared/room/state.ts'
import * as z from 'zod/mini'
import { requirePermission } from '../../access/gate.ts'
import { withPast } from '../../rooms/past.ts'
import { fromStore } from '../../rooms/services.ts'
import type { RoomArchive } from '../../store/store.ts'
import { errors, ROOM, roomParams as params, type Api, type ApiParts } from './api.ts'
import { attachment } from './attachment.ts'
import { roomAfter, visitOf } from './entry.ts'
import { etagOf } from './etag.ts'
import { holdForReply } from './holds.ts'
import { sendStream, streamedText } from './replies.ts'

const historyQuery = z.object({
  before: z.optional(z.coerce.number().check(z.multipleOf(1), z.gte(0))),
  field: z.optional(fieldIdSchema),
  limit: z._default(z.coerce.number().check(z.multipleOf(1), z.gte(1), z.lte(200)), 50),
})

const submissionsQuery = z.object({
  after: z._default(z.coerce.number().check(z.multipleOf(1), z.gte(0)), 0),
  limit: z.optional(z.coerce.number().check(z.multipleOf(1), z.gte(1), z.lte(1_000))),
})

/** A stored version is held, deflated, while it is sent. */
const SUBMISSION_BYTES = 10_000_000

async function* submissionsAsJson(archive: RoomArchive, seqs: number[]): AsyncIterable<string | Buffer> {
  yield '['
  for (const [index, seq] of seqs.entries()) {
    if (index) yield ','
    yield* archive.submission(seq)
  }
  yield ']'
}

export function historyRoutes(api: Api, { services }: ApiParts): void {
  const tags = ['History and export']
  const config = { permission: 'history.read' } as const
  const { store, pacer } = services

  api.get(
    `${ROOM}/history`,
    {
      config,
      schema: {
        tags,
        operationId: 'readHistory',
        summary: 'Who changed what, newest first',
        returns: 'One page of the history',
        params,
        querystring: historyQuery,
        response: { 200: historyPageSchema, ...errors },
      },
    },
    async (request) => {
      const { id, seq } = visitOf(request).room.state
      return withPast(services, id, (past) => historyPage(past, seq, request.query))
    },
  )

  api.post(
    `${ROOM}/restore`,
    {
      config,
      schema: {
        tags,
        operationId: 'restore',
        summary: 'Restore one answer, or as an owner the whole form, as a new change',
        returns: 'The room, with its invalid answers',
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
      return withPast(services, room.id, async (log) => {
        const past = await stateAt(log, seq)
        const command =
          field === undefined
            ? restoreForm(past, randomInt(services.platform))
            : restoreAnswer(past, room.state, field)
        return roomAfter(request, services, command)
      })
    },
  )

  api.get(
    `${ROOM}/submissions`,
    {
      config,
      schema: {
        tags,
        operationId: 'listSubmissions',
        summary: 'Every submitted version, oldest first',
        returns: 'The submitted versions',
        description: 'With `limit`, a `Link` header with `rel="next"` names the next page, if there is one.',
        params,
        querystring: submissionsQuery,
        response: { 200: z.array(submissionSchema), ...errors },
      },
    },
    async (request, reply) => {
      const { after, limit = Number.MAX_SAFE_INTEGER - 1 } = request.query
      const archive = store.room(visitOf(request).room.id)
      const seqs = await fromStore(services, archive.submissions(after, limit + 1))
      if (seqs.splice(limit).length)
        reply.header('link', `<?after=${seqs.at(-1)}&limit=${limit}>; rel="next"`)
      holdForReply(reply, services, Math.min(SUBMISSION_BYTES, visitOf(request).room.state.answersLength))
      // A version never changes, so its number stands for it.
      const etag = finish(etagOf([seqs.join()]))
      return sendStream(reply.type('application/json; charset=utf-8'), {
        etag,
        content: () => submissionsAsJson(archive, seqs),
      })
    },
  )

  api.get(
    `${ROOM}/export`,
    {
      config: { permission: 'room.read', copiesForm: true },
      schema: {
        tags,
        operationId: 'exportRoom',
        summary: 'Download the room',
        returns: 'A download. As JSON, it is a body that makes an equal room',
        params,
        querystring: z.object({ format: z._default(z.enum(EXPORT_FORMATS), 'json') }),
        produces: { 'text/csv': { type: 'string' }, 'text/markdown': { type: 'string' } },
        response: { 200: newRoomSchema, ...errors },
      },
    },
    async (request, reply) => {
      const { format } = request.query
      const room = toView(visitOf(request).room.state)
      const body = await streamedText(await pacer.run(exportPieces(room, format)), services)
      reply
        .type(`${CONTENT_TYPES[format]}; charset=utf-8`)
        .header('content-disposition', attachment(fileNameFor(room.name, format)))
      return sendStream(reply, body)
    },
  )
}
