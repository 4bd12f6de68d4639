import { CofillError } from '@cofill/shared/model/errors.ts'
import { keyInfoSchema, madeKeySchema, newKeySchema, type KeyInfo } from '@cofill/shared/model/key.ts'
import { roomNameSchema } from '@cofill/shared/model/strings.ts'
import type { FastifyRequest } from 'fastify'
import * as z from 'zod/mini'
import { addKey, revokeKey } from '../access/keys.ts'
import { fromStore } from '../rooms/services.ts'
import type { LockedRoom, RoomReader } from '../store/store.ts'
import { errors, noContent, ROOM, roomParams, type Api, type ApiParts } from './api.ts'
import { run, visitOf } from './entry.ts'
import { precondition } from './etag.ts'
import { roomBody, roomBodySchema } from './room-body.ts'

async function keyList(reader: RoomReader): Promise<KeyInfo[]> {
  return (await reader.keys()).map(({ id, role, label }) => ({ id, role, label }))
}

function administer<Result>(
  request: FastifyRequest,
  work: (room: LockedRoom) => Promise<Result>,
): Promise<Result> {
  const { room, caller } = visitOf(request)
  return room.administer(caller, async (locked) => {
    const keys = await keyList(locked)
    const refusal = precondition(request, () => [roomBody(room.state), keys])
    if (refusal) throw new CofillError(refusal)
    return work(locked)
  })
}

export function roomRoutes(api: Api): void {
  const tags = ['Rooms']
  const params = roomParams

  api.get(
    ROOM,
    {
      config: { permission: 'room.read' },
      schema: { tags, summary: 'Read a room', params, response: { 200: roomBodySchema, ...errors } },
    },
    async (request) => roomBody(visitOf(request).room.state),
  )

  api.patch(
    ROOM,
    {
      config: { permission: 'room.rename' },
      schema: {
        tags,
        summary: 'Rename a room',
        params,
        body: z.strictObject({ name: roomNameSchema }),
        response: { 200: roomBodySchema, ...errors },
      },
    },
    async (request) => roomBody(await run(request, { type: 'room.rename', name: request.body.name })),
  )

  api.delete(
    ROOM,
    {
      config: { permission: 'room.delete' },
      schema: {
        tags,
        summary: 'Delete a room and all its data',
        params,
        response: { 204: noContent, ...errors },
      },
    },
    async (request, reply) => {
      await administer(request, (room) => room.remove())
      return reply.code(204).send()
    },
  )
}

export function keyRoutes(api: Api, { services }: ApiParts): void {
  const config = { permission: 'keys.manage' } as const
  const tags = ['Keys']

  api.get(
    `${ROOM}/keys`,
    {
      config,
      schema: {
        tags,
        summary: 'List the keys',
        params: roomParams,
        response: { 200: z.array(keyInfoSchema), ...errors },
      },
    },
    async (request) => fromStore(services, keyList(services.store.room(visitOf(request).room.id))),
  )

  api.post(
    `${ROOM}/keys`,
    {
      config,
      schema: {
        tags,
        summary: 'Make a key, which is shown only once',
        params: roomParams,
        body: newKeySchema,
        response: { 201: madeKeySchema, ...errors },
      },
    },
    async (request, reply) => {
      const { role, label = '' } = request.body
      return reply.code(201).send(await administer(request, (room) => addKey(room, role, label)))
    },
  )

  api.delete(
    `${ROOM}/keys/:keyId`,
    {
      config,
      schema: {
        tags,
        summary: 'Revoke a key, and cut its connections',
        params: z.extend(roomParams, { keyId: z.string() }),
        response: { 204: noContent, ...errors },
      },
    },
    async (request, reply) => {
      await administer(request, (room) => revokeKey(room, request.params.keyId))
      return reply.code(204).send()
    },
  )
}
