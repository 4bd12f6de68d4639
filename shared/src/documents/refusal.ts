import { fail } from '../model/errors.ts'

/** Ends the reading of a file, with one sentence on the cause and one on what to do. */
export function refuse(message: string): never {
  return fail('invalid_input', message)
}

export function damaged(what: string): never {
  return refuse(
    `The file is damaged or cut off (${what}). Download it again, or open it and save a new copy.`,
  )
}

export function pastLimit(message: string): never {
  return fail('limit_exceeded', message)
}

export const UNKNOWN_FORMAT =
  'This is not a kind of file that Cofill reads. Use .xlsx, .xlsm, .docx, PDF, CSV or JSON.'
