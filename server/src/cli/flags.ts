import { parseArgs } from 'node:util'
import { messageOf, StartupError } from '../node/startup-error.ts'
import { readSettings, type Settings, type SettingsInput } from '../options.ts'

export interface Flag {
  name: string
  option: keyof SettingsInput
  variable: string
  /** A `toggle` takes no value. One named `no-…` switches its option off. */
  type: 'text' | 'number' | 'list' | 'toggle'
  /** What the help shows for the value. */
  value?: string
  help: string
}

export const FLAGS: Flag[] = [
  {
    name: 'port',
    option: 'port',
    variable: 'PORT',
    type: 'number',
    value: 'number',
    help: 'Port to listen on (3000)',
  },
  {
    name: 'host',
    option: 'host',
    variable: 'COFILL_HOST',
    type: 'text',
    value: 'address',
    help: 'Address to listen on (127.0.0.1)',
  },
  {
    name: 'data',
    option: 'data',
    variable: 'COFILL_DATA',
    type: 'text',
    value: 'folder',
    help: 'Folder for the SQLite database (./cofill-data)',
  },
  {
    name: 'database-url',
    option: 'databaseUrl',
    variable: 'COFILL_DATABASE_URL',
    type: 'text',
    value: 'url',
    help: 'Use PostgreSQL, which several nodes can share',
  },
  {
    name: 'base-path',
    option: 'basePath',
    variable: 'COFILL_BASE_PATH',
    type: 'text',
    value: 'path',
    help: 'Serve everything below a path, such as /forms',
  },
  {
    name: 'origin',
    option: 'origins',
    variable: 'COFILL_ORIGINS',
    type: 'list',
    value: 'url',
    help: 'An origin whose pages may use the server; repeatable',
  },
  {
    name: 'no-open-room',
    option: 'openRoom',
    variable: 'COFILL_OPEN_ROOM',
    type: 'toggle',
    help: 'Serve private rooms only',
  },
  {
    name: 'no-rate-limit',
    option: 'rateLimit',
    variable: 'COFILL_RATE_LIMIT',
    type: 'toggle',
    help: 'Switch the rate limits off',
  },
  {
    name: 'max-file-storage',
    option: 'maxFileStorage',
    variable: 'COFILL_MAX_FILE_STORAGE',
    type: 'number',
    value: 'MB',
    help: 'The most that the files of all rooms may take (10240)',
  },
  {
    name: 'trust-proxy',
    option: 'trustProxy',
    variable: 'COFILL_TRUST_PROXY',
    type: 'toggle',
    help: "Take clients' addresses from one proxy's X-Forwarded-For",
  },
  {
    name: 'metrics-token',
    option: 'metricsToken',
    variable: 'COFILL_METRICS_TOKEN',
    type: 'text',
    value: 'token',
    help: 'Serve /metrics to those who send this bearer token',
  },
  {
    name: 'webhook-url',
    option: 'webhookUrl',
    variable: 'COFILL_WEBHOOK_URL',
    type: 'text',
    value: 'url',
    help: 'Post to this address when a form is submitted or reopened',
  },
  {
    name: 'webhook-secret',
    option: 'webhookSecret',
    variable: 'COFILL_WEBHOOK_SECRET',
    type: 'text',
    value: 'secret',
    help: 'Sign those posts with this: whsec_ and base64',
  },
  {
    name: 'oidc-issuer',
    option: 'oidcIssuer',
    variable: 'COFILL_OIDC_ISSUER',
    type: 'text',
    value: 'url',
    help: 'Require sign-in with this OpenID Connect provider',
  },
  {
    name: 'oidc-client-id',
    option: 'oidcClientId',
    variable: 'COFILL_OIDC_CLIENT_ID',
    type: 'text',
    value: 'id',
    help: "The page's client id at the provider",
  },
  {
    name: 'oidc-audience',
    option: 'oidcAudience',
    variable: 'COFILL_OIDC_AUDIENCE',
    type: 'text',
    value: 'aud',
    help: 'The audience that tokens must name',
  },
  {
    name: 'oidc-scope',
    option: 'oidcScope',
    variable: 'COFILL_OIDC_SCOPE',
    type: 'text',
    value: 'scopes',
    help: 'The scopes that the page asks for (openid profile)',
  },
]

/** Flags that belong to one command, and have no variable. */
export const COMMAND_FLAGS = {
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
  role: { type: 'string' },
  label: { type: 'string' },
  url: { type: 'string' },
  json: { type: 'boolean' },
  encoding: { type: 'string' },
  from: { type: 'string' },
  apply: { type: 'boolean' },
  output: { type: 'string' },
} as const

export interface Invocation {
  words: string[]
  flags: Record<string, unknown>
  env: NodeJS.ProcessEnv
  /** Read on demand, so that `--help` works whatever the variables say. */
  settings: () => Settings
}

const TOGGLE_WORDS = new Map([
  ...['true', '1', 'yes', 'on'].map((word) => [word, true] as const),
  ...['false', '0', 'no', 'off'].map((word) => [word, false] as const),
])

/** What cannot be read is passed on as it is, for the settings' schema to name. */
function readValue({ type }: Flag, value: string): unknown {
  if (type === 'number') return /^\d+$/.test(value) ? Number(value) : value
  if (type === 'list') return value.split(/[\s,]+/).filter(Boolean)
  return type === 'toggle' ? (TOGGLE_WORDS.get(value.toLowerCase()) ?? value) : value
}

function settingsFrom(flags: Record<string, unknown>, env: NodeJS.ProcessEnv): Settings {
  const input: Record<string, unknown> = {}
  const names = new Map<string, string>()
  for (const flag of FLAGS) {
    const given = flags[flag.name]
    const variable = env[flag.variable]?.trim()
    names.set(flag.option, given === undefined && variable ? flag.variable : `--${flag.name}`)
    if (given === true) input[flag.option] = !flag.name.startsWith('no-')
    else if (given !== undefined) input[flag.option] = readValue(flag, [given].flat().map(String).join(','))
    else if (variable) input[flag.option] = readValue(flag, variable)
  }
  return readSettings(input, (option) => names.get(option) ?? option)
}

/** A flag wins over its variable. */
export function readInvocation(args: string[], env: NodeJS.ProcessEnv): Invocation {
  const options = Object.fromEntries(
    FLAGS.map(({ name, type }) => [
      name,
      { type: type === 'toggle' ? 'boolean' : 'string', multiple: type === 'list' } as const,
    ]),
  )
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { ...options, ...COMMAND_FLAGS },
    })
    return { words: positionals, flags: values, env, settings: () => settingsFrom(values, env) }
  } catch (error) {
    throw new StartupError(`${messageOf(error).split(/\.(?:\s|$)/)[0]}. See "cofill --help".`)
  }
}
