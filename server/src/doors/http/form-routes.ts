import { fromJsonSchemaSteps } from '@cofill/shared/exchange/from-json-schema.ts'
import { looksLikeSchema } from '@cofill/shared/exchange/new-room.ts'
import { toJsonSchemaSteps } from '@cofill/shared/exchange/to-json-schema.ts'
import { fail } from '@cofill/shared/model/errors.ts'
import { valuesPatchRecord } from '@cofill/shared/model/field.ts'
import { randomInt } from '@cofill/shared/model/platform.ts'
import type { Steps } from '@cofill/shared/model/work/steps.ts'
import { roomBodySchema } from '@cofill/shared/room/report.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import { patterns } from '@cofill/shared/rules/patterns.ts'
import * as z from 'zod/mini'
import { errors, ROOM, roomParams as params, type Api, type ApiParts } from './api.ts'
import { roomAfter, run, visitOf } from './entry.ts'

export const jsonSchemaSchema = z.record(z.string(), z.unknown())

function schemaOf(state: RoomState): Steps<Record<string, unknown>> {
  return toJsonSchemaSteps(state.form, state.name)
}

export function formRoutes(api: Api, { services }: ApiParts): void {
  const { pacer, platform } = services
  const tags = ['Form']
  const response = { 200: roomBodySchema, ...errors }

  api.patch(
    `${ROOM}/values`,
    {
      config: { permission: 'answers.set' },
      schema: {
        tags,
        operationId: 'setValues',
        summary: 'Set the named answers, all or none; null clears one',
        returns: 'The room, with its invalid answers',
        params,
        body: valuesPatchRecord,
        response,
      },
    },
    async (request) => roomAfter(request, services, { type: 'answers.set', values: request.body }),
  )

  api.get(
    `${ROOM}/schema`,
    {
      config: { permission: 'room.read', copiesForm: true },
      schema: {
        tags,
        operationId: 'readSchema',
        summary: 'Read the form as JSON Schema',
        returns: 'The form, as JSON Schema 2020-12',
        params,
        response: { 200: jsonSchemaSchema, ...errors },
      },
    },
    async (request) => pacer.run(schemaOf(visitOf(request).room.state)),
  )

  api.put(
    `${ROOM}/schema`,
    {
      config: { permission: 'form.replace' },
      schema: {
        tags,
        operationId: 'replaceSchema',
        summary: 'Replace the form; fields that stay keep their answers',
        returns: 'The form as it is now',
        params,
        body: jsonSchemaSchema,
        response: { 200: jsonSchemaSchema, ...errors },
      },
    },
    async (request) => {
      if (!looksLikeSchema(request.body) && looksLikeSchema(request.body.schema))
        fail(
          'invalid_input',
          'This is the export of a room, not a JSON Schema. Send what its "schema" holds.',
        )
      const { form } = await pacer.run(fromJsonSchemaSteps(request.body, patterns))
      const state = await run(
        request,
        { type: 'form.replace', form, generation: randomInt(platform) },
        schemaOf,
      )
      return pacer.run(schemaOf(state))
    },
  )

  api.post(
    `${ROOM}/submit`,
    {
      config: { permission: 'form.submit' },
      schema: {
        tags,
        operationId: 'submitForm',
        summary: 'Submit the form; 422 lists the invalid answers',
        returns: 'The submitted room',
        params,
        response,
      },
    },
    async (request) => roomAfter(request, services, { type: 'form.submit' }),
  )

  api.post(
    `${ROOM}/reopen`,
    {
      config: { permission: 'form.reopen' },
      schema: {
        tags,
        operationId: 'reopenForm',
        summary: 'Reopen a submitted form',
        returns: 'The room, with its invalid answers',
        params,
        response,
      },
    },
    async (request) => roomAfter(request, services, { type: 'form.reopen' }),
  )
}
