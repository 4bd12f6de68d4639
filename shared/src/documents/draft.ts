import type { Problem } from '../model/errors.ts'
import type { Field, Values } from '../model/field.ts'
import { numberedLabel, treeOf } from '../model/form-tree.ts'
import { LIMITS } from '../model/limits.ts'
import { normalizeLineEnds } from '../model/strings.ts'
import type { NewTodo } from '../model/todo.ts'

/** What a document gives: all that a new room needs. */
export interface Draft {
  /** From the file's name, unless the file says otherwise. */
  name: string
  form: Field[]
  values: Values
  todos: NewTodo[]
  /** What was left out, or is not certain. */
  warnings: Problem[]
}

/** A file that says itself what its form is, so that there is nothing to correct. */
export interface FixedDocument {
  type: 'fixed'
  draft(): Draft
}

export function fixed(draft: Draft): FixedDocument {
  return { type: 'fixed', draft: () => draft }
}

export interface ReadOptions {
  /** The file's name. */
  name?: string
  /** Of a CSV file that is not Unicode. Without one, it is guessed. */
  encoding?: string
  /** Called with a share from 0 to 1. */
  onProgress?: (share: number) => void
}

export interface Answers {
  form: readonly Field[]
  values: Values
}

export interface Written {
  bytes: Uint8Array<ArrayBuffer>
  /** Each answer that the file does not hold as it was given. The path is its field's id. */
  warnings: Problem[]
}

/** Collapsed to one line, and cut between words where it is too long. */
export function oneLine(text: string, limit: number): string {
  const line = text
    .slice(0, 4 * limit)
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
  if (line.length <= limit) return line
  const space = line.lastIndexOf(' ', limit - 1)
  return `${cutText(line, space > limit / 2 ? space : limit - 1)}…`
}

/** Never between the halves of a character. */
export function cutText(text: string, limit: number): string {
  return text.length <= limit ? text : text.slice(0, limit).replace(/[\ud800-\udbff]$/, '')
}

/** A question's label and help. Wording that is too long for a label goes on in the help. */
export function wordingOf(wording: string, guidance: readonly string[] = []): Pick<Field, 'label' | 'help'> {
  const label = oneLine(wording, LIMITS.labelLength)
  const line = wording.length > LIMITS.labelLength ? wording.replace(/\s+/g, ' ').trim() : label
  const rest = line === label ? '' : `…${line.slice(label.length - 1).trim()}`
  const help = normalizeLineEnds([...new Set([rest, ...guidance])].filter(Boolean).join('\n'), true)
  return { label, ...(help && { help: cutText(help, LIMITS.helpLength) }) }
}

export function nameOf(fileName = ''): string {
  return (
    oneLine(fileName.replace(/\.\w+$/, '').replaceAll('_', ' '), LIMITS.roomNameLength) || 'Imported form'
  )
}

/** A warning about one answer, which it names. */
export function answerWarning(form: readonly Field[], field: Field, message: string): Problem {
  const name = [...treeOf(form).ancestors(field), field].map((step) => oneLine(numberedLabel(step), 60))
  return { path: [field.id], message: `"${name.join(' › ')}": ${message}` }
}

export const NO_PLACE = 'It has no place in the file, so its answer is left out.'
