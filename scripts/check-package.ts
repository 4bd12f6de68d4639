// Installs Cofill with npm into empty folders, from a tarball and from the last commit, and uses each as a user would.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { questionnaire } from '../e2e/support/files.ts'
import { PDF_FORM } from '../shared/test/documents/pdf-files.ts'
import { WORD_FORM } from '../shared/test/documents/word-files.ts'

const TSC = createRequire(import.meta.url).resolve('typescript/bin/tsc')

/** Both run and type-checked. The expected errors show that the types are not `any`. */
const PROGRAM = `
import { serve } from 'cofill'
import { connect } from 'cofill/client'
import { read, write } from 'cofill/documents'
import { readFileSync } from 'node:fs'

export async function check(/** @type {string} */ url) {
  const room = await connect({ url })
  room.setValues({ title: 'Installed' })
  await room.saved()
  room.close()
  await (await serve({ port: 0, data: 'embedded' })).close()
  // @ts-expect-error
  return () => room.addTodo(1)
}
export async function fill(/** @type {string} */ name) {
  const original = readFileSync(name)
  const { form } = await read(original)
  const id = form.find(({ kind, source }) => source && kind.endsWith('text'))?.id ?? ''
  const { bytes } = await write(original, { form, values: { [id]: 'Installed' } })
  if ((await read(bytes)).values[id] !== 'Installed') throw new Error(name + ' was not filled.')
  // @ts-expect-error
  return () => read(name)
}
// @ts-expect-error
export const wrong = () => serve({ port: 'any' })
`

// What pnpm sets for its scripts is not what a user's npm would see.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_(command|package|lifecycle)|pnpm_)/i.test(name)),
)

function run(cwd: string, command: string, ...args: string[]): string {
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
}

async function text(url: string): Promise<string> {
  const response = await fetch(url)
  assert.equal(response.status, 200, url)
  return response.text()
}

async function check(folder: string, source: string): Promise<void> {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  writeFileSync(join(folder, 'program.js'), PROGRAM)
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', source, '@types/node@20')
  const strict = '--noEmit --strict --allowJs --checkJs --module nodenext --types node'.split(' ')
  execFileSync(process.execPath, [TSC, ...strict, 'program.js'], { cwd: folder, stdio: 'inherit' })

  // In a process group of its own, since npx does not pass every signal on.
  const server = spawn('npx', ['--no', '--', 'cofill', '--port', '0'], {
    cwd: folder,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(server, 'close')
  try {
    const [line] = await Promise.race([once(server.stdout, 'data'), exited])
    const url = /http:\S+/.exec(String(line))?.[0] ?? assert.fail('npx cofill printed no address.')
    const script = /src="\.?(\/assets\/[^"]+\.js)"/.exec(await text(url))?.[1]
    await text(url + (script ?? assert.fail('The page names no script.')))
    await text(`${url}/api/docs`)
    const call = `await (await import('./program.js')).check(${JSON.stringify(url)})`
    run(folder, process.execPath, '--input-type=module', '--eval', call)
    assert.match(await text(`${url}/api/rooms/open`), /"title":"Installed"/)
    for (const [name, bytes] of Object.entries({
      'a.xlsx': await questionnaire(),
      'a.docx': WORD_FORM,
      'a.pdf': PDF_FORM,
    })) {
      writeFileSync(join(folder, name), bytes)
      run(
        folder,
        process.execPath,
        '--input-type=module',
        '--eval',
        `await (await import('./program.js')).fill('${name}')`,
      )
      const { id, keys } = JSON.parse(
        run(folder, 'npx', '--no', '--', 'cofill', 'import', name, '--url', url, '--json'),
      )
      run(
        folder,
        'npx',
        '--no',
        '--',
        'cofill',
        'export',
        `${url}/r/${id}#key=${keys.editor}`,
        '--output',
        `filled-${name}`,
      )
    }
  } finally {
    if (server.pid && server.exitCode === null) process.kill(-server.pid)
    await exited
  }
}

const scratch = mkdtempSync(join(tmpdir(), 'cofill-package-'))
try {
  run('.', 'pnpm', 'pack', '--pack-destination', scratch)
  const tarball = join(scratch, readdirSync(scratch)[0] ?? '')
  for (const source of [tarball, `git+${pathToFileURL('.').href}`]) {
    await check(mkdtempSync(join(scratch, 'user-')), source)
    console.log(
      `Installed from ${source}: the command, the page, the three imports and their types work, and each format is filled.`,
    )
  }
} finally {
  rmSync(scratch, { recursive: true, force: true })
}
