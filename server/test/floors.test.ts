import { ESLint } from 'eslint'
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { floors, PARTS } from '../../eslint.floors.js'

const cwd = join(import.meta.dirname, '../..')

test.each([
  ['server/src/rooms/new.ts', '../store/store.ts', 0],
  ['server/src/rooms/new.ts', '../access/gate.ts', 1],
  ['server/src/doors/mcp/new.ts', '../http/api.ts', 1],
  ['shared/src/rules/new.ts', '../room/state.ts', 1],
  ['client/src/todos/new.ts', '../form/FormFields.vue', 1],
  ['client/src/ui/new.ts', '../stores/room.ts', 1],
])('%s importing %s gets %i errors', async (filePath, from, count) => {
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: floors })
  const [result] = await eslint.lintText(`import '${from}'`, { filePath })
  expect(result!.messages.map(({ ruleId }) => ruleId)).toEqual(
    Array(count).fill('import-x/no-restricted-paths'),
  )
})

test('every source file is on a floor', () => {
  const files = execFileSync('git', ['ls-files', '*/src/*.ts', '*/src/*.vue'], { cwd, encoding: 'utf8' })
    .trim()
    .split('\n')
  expect(
    files.filter(
      (file) => !file.endsWith('.d.ts') && !PARTS.some((part: string) => `${file}/`.startsWith(`${part}/`)),
    ),
  ).toEqual([])
})
