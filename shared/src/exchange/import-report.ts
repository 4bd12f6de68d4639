import type * as z from 'zod/mini'
import { fail, type Problem } from '../model/errors.ts'
import { LIMITS } from '../model/limits.ts'
import { inputFailure } from '../model/parse.ts'

export type Path = Problem['path']

const MOST_IN_SUMMARY = 5
/** More than the largest form needs. References can make a small file stand for an endless one. */
const MOST_STEPS = 1_500_000
const LONGEST_NAME = 250

/** A name from the file, cut so that a reply cannot grow far past its request. */
export function shortened(name: string): string {
  return name.length > LONGEST_NAME ? `${[...name.slice(0, LONGEST_NAME)].slice(0, -1).join('')}…` : name
}

/** Gathers every problem of one import, so that a file can be mended in one go. */
export class ImportReport {
  /** By text, since a definition that many fields use would be reported for each. */
  readonly #problems = new Map<string, Problem>()
  #pastLimit = false
  #steps = 0
  #told = 0
  /** How often anything was refused, repeats included. */
  refusals = 0

  refuse(fullPath: Path, message: string): undefined {
    this.refusals++
    if (this.#problems.size >= LIMITS.problems) return
    const path = fullPath.map((step) => (typeof step === 'string' ? shortened(step) : step))
    this.#problems.set([path.join('.'), message].filter(Boolean).join(': '), { path, message })
  }

  refuseIssues(issues: readonly z.core.$ZodIssue[], locate: (path: Path) => Path): void {
    const { name, errors } = inputFailure(issues)
    this.#pastLimit ||= name === 'limit_exceeded'
    for (const { path, message } of errors) this.refuse(locate(path), message)
  }

  spend(steps: number): void {
    this.#steps += steps
    if (this.#steps > MOST_STEPS)
      this.pastLimit([], 'The schema is too large once its references are followed.')
  }

  /** The cost since it was last asked for. */
  spent(): number {
    const steps = this.#steps - this.#told
    this.#told = this.#steps
    return 3 * steps
  }

  pastLimit(path: Path, message: string): never {
    return fail('limit_exceeded', message, [{ path, message }])
  }

  throwIfRefused(): void {
    if (!this.#problems.size) return
    const shown = [...this.#problems.keys()].slice(0, MOST_IN_SUMMARY)
    const more = this.#problems.size > shown.length ? ` (and ${this.#problems.size - shown.length} more)` : ''
    const message = `This schema cannot become a form. ${shown.join(' ')}${more}`
    fail(this.#pastLimit ? 'limit_exceeded' : 'invalid_input', message, [...this.#problems.values()])
  }
}
