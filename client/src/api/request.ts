import { CofillError, fail, failureSchema } from '@cofill/shared/model/errors.ts'

export interface RequestOptions {
  key?: string
  /** Whom the history credits. */
  name?: string
  /** A file goes as it is, since the server reads every encoding. */
  body?: object
}

/** Calls the REST API. Every failure is a `CofillError` with a message for people. */
export async function request(
  method: string,
  path: string,
  { key, name, body }: RequestOptions = {},
): Promise<Response> {
  const response = await fetch(`/api${path}`, {
    method,
    headers: {
      ...(key && { 'x-room-key': key }),
      ...(name && { 'x-name': encodeURIComponent(name) }),
      ...(body && { 'content-type': 'application/json' }),
    },
    body: body instanceof Blob ? body : body && JSON.stringify(body),
  }).catch(() => undefined)
  if (response?.ok) return response
  const { data } = failureSchema.safeParse(await response?.json().catch(() => undefined))
  if (data) throw new CofillError(data)
  return fail('unavailable', 'The server cannot be reached. Try again when you are back online.')
}
