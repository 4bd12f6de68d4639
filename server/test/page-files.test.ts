import { readdirSync, readFileSync } from 'node:fs'
import { get, type IncomingMessage } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { startServer } from './support/server.ts'

const PAGE = new URL('../../dist/page/', import.meta.url)
const script = `assets/${readdirSync(new URL('assets', PAGE)).find((name) => name.endsWith('.js'))}`

/** `fetch` would tidy the path, and unpack the body. */
async function ask(url: string, path: string, headers = {}) {
  const response = await new Promise<IncomingMessage>((resolve) => get(url, { path, headers }, resolve))
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) }
}

test.each([
  ['gzip, deflate, br', 'br', '.br'],
  ['br;q=0, gzip', 'gzip', '.gz'],
  ['identity', undefined, ''],
])('a client that accepts %s gets a script in its encoding, to keep', async (accepted, encoding, ending) => {
  const { url } = await startServer()
  const { headers, body } = await ask(url, `/${script}?v=1`, { 'accept-encoding': accepted })
  expect(body).toEqual(readFileSync(new URL(script + ending, PAGE)))
  expect(headers['content-encoding']).toBe(encoding)
  expect(headers).toMatchObject({
    'content-type': 'application/javascript; charset=utf-8',
    'cache-control': 'public, max-age=31536000, immutable',
    vary: 'accept-encoding',
  })
})

test('a file whose name stays is asked for again, and is not sent again', async () => {
  const { url } = await startServer()
  const { headers } = await ask(url, '/sw.js')
  expect(headers['cache-control']).toBe('no-cache')
  const again = await ask(url, '/sw.js', { 'if-none-match': headers.etag })
  expect([again.status, again.body.length]).toEqual([304, 0])
})

test.each([
  ['/assets/gone.js', 'not_found'],
  ['/assets', 'not_found'],
  ['/../../package.json', 'invalid_input'],
  ['/..%2f..%2fpackage.json', 'not_found'],
  ['/a%00b.js', 'invalid_input'],
])('%s is no file of the page', async (path, name) => {
  const { url } = await startServer()
  const { body } = await ask(url, path, { 'accept-encoding': 'br' })
  expect(JSON.parse(String(body))).toMatchObject({ name })
})
