import { resolve } from 'node:path'
import * as z from 'zod/mini'
import { StartupError } from './startup-error.ts'
import { isDatabaseUrl } from './store/postgres-url.ts'

function isOrigin(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : undefined
  return (
    !!url &&
    ['http:', 'https:'].includes(url.protocol) &&
    url.href === `${url.origin}/` &&
    !url.host.includes('*')
  )
}

const PORT = 'must be a whole number from 0 to 65535'
const DATABASE_URL =
  'must be like postgres://user:password@host:5432/database, with the password percent-encoded'
const text = z.string('must be text').check(z.minLength(1, 'cannot be empty'))
const toggle = z.boolean('must be true or false')

const origin = z.pipe(
  text.check(z.refine(isOrigin, 'must be a scheme and a host, such as https://forms.example.com')),
  z.transform((value) => new URL(value).origin),
)

const settingsSchema = z.strictObject({
  /** 0 takes any free port. */
  port: z._default(z.int(PORT).check(z.gte(0, PORT), z.lte(65_535, PORT)), 3000),
  host: z._default(text, '127.0.0.1'),
  data: z.pipe(
    z._default(text, './cofill-data'),
    z.transform((folder) => resolve(folder)),
  ),
  /** PostgreSQL in place of SQLite, shared by any number of nodes. */
  databaseUrl: z.optional(text.check(z.refine(isDatabaseUrl, DATABASE_URL))),
  /** Switches `/metrics` on, for those who send this bearer token. */
  metricsToken: z.optional(text.check(z.regex(/^[!-~]*$/, 'must be printable ASCII, with no spaces'))),
  origins: z._default(z.array(origin), []),
  openRoom: z._default(toggle, true),
  rateLimit: z._default(toggle, true),
  trustProxy: z._default(toggle, false),
})

/** The command line's options, as code gives them. */
export type SettingsInput = z.input<typeof settingsSchema>
export type Settings = z.output<typeof settingsSchema>

/** `nameOf` gives the name under which the user knows an option: a flag or a variable. */
export function readSettings(
  input: unknown,
  nameOf: (option: string) => string = (option) => option,
): Settings {
  const { data, error } = settingsSchema.safeParse(input)
  if (data) return data
  const problems = error.issues.map(({ path: [option], message }) =>
    option === undefined ? message : `${nameOf(String(option))} ${message}`,
  )
  throw new StartupError(`${problems.join('; ')}.`)
}
