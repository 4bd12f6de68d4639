import { codeOf, messageOf } from '../startup-error.ts'

/** An `@` after the host means that an unescaped password has spilled into the parts that messages show. */
export function isDatabaseUrl(text: string): boolean {
  if (!/^postgres(ql)?:\/\//.test(text) || !URL.canParse(text)) return false
  const { pathname, search, hash } = new URL(text)
  return !hash && !(pathname || search).includes('@')
}

/** Names the database without its user, its password or its query, which may hold one too. */
export function describeDatabase(url: string): string {
  const { host, pathname } = new URL(url)
  return `PostgreSQL at ${host || 'the local socket'}${pathname}`
}

/** pg hangs its client, with the connection's settings, on some errors and quotes rows in others. */
export function withoutSecrets(error: unknown): Error {
  const code = codeOf(error)
  return Object.assign(new Error(messageOf(error) || code), { code })
}
