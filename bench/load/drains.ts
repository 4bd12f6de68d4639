import { join } from 'node:path'
import { Child } from '../harness/child.ts'
import type { Scope } from '../harness/scope.ts'
import type { DrainOrder, DrainReport } from './drain-process.ts'

export type Drains = Child<DrainOrder, DrainReport>

export function startDrains(scope: Scope): Drains {
  return new Child(scope, join(import.meta.dirname, 'drain-process.ts'), [], process.execArgv)
}
