import { CofillError, fail, readFailure } from '@cofill/shared/model/errors.ts'
import { credentials } from './credentials.ts'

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
  // The server would take it for a request with no body.
  if (body instanceof Blob && !body.size) fail('invalid_input', 'The file is empty.')
  const bearer = await credentials
    .token()
    .catch(() =>
      fail('unavailable', 'Your sign-in cannot be renewed just now. Try again when you are back online.'),
    )
  const response = await fetch(`/api${path}`, {
    method,
    headers: {
      ...(bearer && { authorization: `Bearer ${bearer}` }),
      ...(key && { 'x-room-key': key }),
      ...(name && { 'x-name': encodeURIComponent(name) }),
      ...(body && !(body instanceof FormData) && { 'content-type': 'application/json' }),
    },
    body: body instanceof Blob || body instanceof FormData ? body : body && JSON.stringify(body),
  }).catch(() => undefined)
  if (response?.ok) return response
  const data = readFailure(await response?.json().catch(() => undefined))
  if (data?.name === 'unauthenticated') credentials.refused(new CofillError(data))
  if (data) throw new CofillError(data)
  return fail('unavailable', 'The server cannot be reached. Try again when you are back online.')
}
