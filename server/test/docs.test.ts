import { execFile } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { ERROR_STATUS } from '@cofill/shared/model/errors.ts'
import { FLAGS } from '../src/cli/flags.ts'
import { startIssuer } from './support/issuer.ts'
import { startServer, tempFolder } from './support/server.ts'

const ROOT = join(import.meta.dirname, '../..')
const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
)
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8')
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]!)

const EXAMPLES = PAGES.flatMap((page) =>
  matches(read(page), /```js\n(.*?)```/gs).map((code, index) => ({ page, number: index + 1, code })),
)

/** A folder in which the build and the libraries that the examples import are installed. */
function usersFolder() {
  const folder = tempFolder()
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(ROOT, join(folder, 'node_modules/cofill'), 'junction')
  for (const name of ['socket.io-client', '@modelcontextprotocol'])
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name), 'junction')
  return folder
}

test.each(EXAMPLES)('example $number of $page prints what its comment says', async ({ code }) => {
  const issuer = code.includes('COFILL_TOKEN') ? await startIssuer() : undefined
  onTestFinished(() => issuer?.close())
  const { url } = await startServer(issuer?.options)
  const cwd = usersFolder()
  writeFileSync(join(cwd, 'example.mjs'), code.replaceAll('http://127.0.0.1:3000', url))
  const env = { COFILL_TOKEN: await issuer?.token() }
  const { stdout } = await promisify(execFile)(process.execPath, ['example.mjs'], { cwd, env })
  expect(stdout.trim().split('\n')).toEqual(matches(code, /\/\/ → (.*)/g))
})

test('every flag and every error code is in the manual', () => {
  for (const { name, variable } of FLAGS)
    expect(read('docs/configuration.md')).toMatch(new RegExp(`--${name}\\b.*${variable}`))
  for (const [name, status] of Object.entries(ERROR_STATUS))
    expect(read('docs/api.md')).toMatch(new RegExp(`\`${name}\`.*\\| ${status}`))
})

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const broken = matches(read(page), /\]\((?!https?:)([^)]+)\)/g).filter((link) => {
    const [file, anchor] = link.split('#')
    const target = file ? join(dirname(page), file) : page
    if (!existsSync(join(ROOT, target))) return true
    const headings = matches(read(target), /^#+ (.*)/gm).map((heading) =>
      heading.toLowerCase().replaceAll(' ', '-'),
    )
    return anchor !== undefined && !headings.includes(anchor)
  })
  expect(broken).toEqual([])
})
