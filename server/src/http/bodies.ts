import { parseJsonFile } from '@cofill/shared/exchange/json-file.ts'
import { CofillError } from '@cofill/shared/model/errors.ts'
import { inputFailure } from '@cofill/shared/model/parse.ts'
import { errorCodes, type FastifyInstance, type FastifyRequest } from 'fastify'
import * as z from 'zod/mini'

/** Bodies are JSON, as any editor may have saved it, and are checked by the same schemas as the socket's. */
export function useJsonBodies(app: FastifyInstance): void {
  app.removeAllContentTypeParsers()
  app.addContentTypeParser(
    /^application\/([\w.-]+\+)?json\s*(;|$)/i,
    { parseAs: 'buffer' },
    async (_request: FastifyRequest, body: Buffer) => (body.length ? parseJsonFile(body) : undefined),
  )
  // `curl -d ''` names a type for a body that is not there.
  app.addContentTypeParser('*', async ({ headers, is404 }: FastifyRequest) => {
    if (!is404 && headers['content-length'] !== '0') throw new errorCodes.FST_ERR_CTP_INVALID_MEDIA_TYPE()
  })
  app.setValidatorCompiler<z.core.$ZodType>(({ schema }) => (input) => {
    const result = z.safeParse(schema, input)
    return result.success
      ? { value: result.data }
      : { error: new CofillError(inputFailure(result.error.issues)) }
  })
  // Reply schemas give the types and the OpenAPI document. A test holds real replies against them.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data))
}
