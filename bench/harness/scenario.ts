import type { Scope } from './scope.ts'
import type { Settings } from './settings.ts'

export type Figures = Record<string, number>

/** `saturated`: it could not keep up, and was cut off. */
export type Outcome = Figures | 'saturated'

/** One row of a scenario's table. */
export interface Case {
  name: string
  label: string
  run(scope: Scope): Promise<Outcome>
}

export interface Scenario {
  title: string
  /** The heading of each figure. */
  columns: Record<string, string>
  /** What this starts or writes in `scope` is shared by all runs. */
  cases(settings: Settings, scope: Scope): Case[] | Promise<Case[]>
}

export interface Row {
  name: string
  label: string
  /** The medians of the runs. */
  result: Outcome | 'failed'
}
