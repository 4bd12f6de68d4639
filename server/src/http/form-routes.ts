import { fromJsonSchema } from '@cofill/shared/exchange/from-json-schema.ts'
import { toJsonSchema } from '@cofill/shared/exchange/to-json-schema.ts'
import { valuesPatchRecord } from '@cofill/shared/model/field.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import { patterns } from '@cofill/shared/rules/patterns.ts'
import { randomInt } from '@cofill/shared/sync/ids.ts'
import * as z from 'zod/mini'
import { errors, ROOM, roomParams as params, type Api, type ApiParts } from './api.ts'
import { run, visitOf } from './entry.ts'
import { roomBody, roomBodySchema } from './room-body.ts'

const jsonSchemaSchema = z.record(z.string(), z.unknown())

function schemaOf(state: RoomState): Record<string, unknown> {
  return toJsonSchema(state.form, state.name)
}

export function formRoutes(api: Api, { services }: ApiParts): void {
  const tags = ['Form']
  const response = { 200: roomBodySchema, ...errors }

  api.patch(
    `${ROOM}/values`,
    {
      config: { permission: 'answers.set' },
      schema: {
        tags,
        summary: 'Set the named answers, all or none; null clears one',
        params,
        body: valuesPatchRecord,
        response,
      },
    },
    async (request) => roomBody(await run(request, { type: 'answers.set', values: request.body })),
  )

  api.get(
    `${ROOM}/schema`,
    {
      config: { permission: 'room.read' },
      schema: {
        tags,
        summary: 'Read the form as JSON Schema',
        params,
        response: { 200: jsonSchemaSchema, ...errors },
      },
    },
    async (request) => schemaOf(visitOf(request).room.state),
  )

  api.put(
    `${ROOM}/schema`,
    {
      config: { permission: 'form.replace' },
      schema: {
        tags,
        summary: 'Replace the form; fields that stay keep their answers',
        params,
        body: jsonSchemaSchema,
        response: { 200: jsonSchemaSchema, ...errors },
      },
    },
    async (request) => {
      const { form } = fromJsonSchema(request.body, patterns)
      return schemaOf(
        await run(
          request,
          { type: 'form.replace', form, generation: randomInt(services.platform) },
          schemaOf,
        ),
      )
    },
  )

  api.post(
    `${ROOM}/submit`,
    {
      config: { permission: 'form.submit' },
      schema: { tags, summary: 'Submit the form; 422 lists every invalid answer', params, response },
    },
    async (request) => roomBody(await run(request, { type: 'form.submit' })),
  )

  api.post(
    `${ROOM}/reopen`,
    {
      config: { permission: 'form.reopen' },
      schema: { tags, summary: 'Reopen a submitted form', params, response },
    },
    async (request) => roomBody(await run(request, { type: 'form.reopen' })),
  )
}
