import { copyFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { RELEASES } from '../releases/index.ts'
import { expect, field, test, todoTitles } from './support/test.ts'

for (const { version, path, json } of RELEASES) {
  test(`the key and the outbox that release ${version} left in a browser are used`, async ({
    server,
    person,
    open,
  }) => {
    await server.stop()
    rmSync(join(server.data, 'cofill.db'))
    copyFileSync(path('cofill.db'), join(server.data, 'cofill.db'))
    await server.start()
    const { room, storage } = json('browser.json')
    const context = await person(undefined, {
      storageState: { cookies: [], origins: [{ ...storage, origin: server.url }] },
    })
    for (const page of [await open(`/r/${room}`, context), await open(`/r/${room}`, context)]) {
      await expect(field(page, 'Title')).toHaveValue('Saved, and waiting 🙂')
      await expect(todoTitles(page)).toHaveText(['Waiting todo'])
    }
  })
}
