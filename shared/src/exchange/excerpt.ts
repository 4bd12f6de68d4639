import * as z from 'zod/mini'
import { fail, type Failure } from '../model/errors.ts'
import type { Answer, Field } from '../model/field.ts'
import { weightOf, type Steps } from '../model/work/steps.ts'
import { answerProblems } from '../room/answer-problems.ts'
import { noSuchField } from '../room/decide-answers.ts'
import { roomBody, roomBodySchema } from '../room/report.ts'
import { answerLength, answerOf, type RoomState } from '../room/state.ts'
import { splitsCharacter } from '../room/text.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'

// An assistant reads a room in pieces that leave space in its context, however large the room is.

/** About the characters of one piece. */
export const EXCERPT_LENGTH = 30_000
const LONGEST_TEXT = 3_000
const MOST_OPTIONS = 60

export const excerptSchema = z.extend(roomBodySchema, {
  /** The `from` of the next piece, if there is one. */
  next: z.optional(z.int()),
  /** The fields whose answer or definition is cut short here. */
  shortened: z.optional(z.array(z.string())),
})
export type Excerpt = z.infer<typeof excerptSchema>

/** The first problems, as far as they fit. */
export function fewProblems({
  errors,
  moreErrors = 0,
}: Pick<Failure, 'errors' | 'moreErrors'>): Pick<Failure, 'errors' | 'moreErrors'> {
  let length = 0
  const few = errors.filter((problem) => (length += weightOf(problem)) <= EXCERPT_LENGTH / 2)
  const more = moreErrors + errors.length - few.length
  return { errors: few, ...(more && { moreErrors: more }) }
}

function cut(text: string, length: number): string {
  return text.slice(0, splitsCharacter(text, length) ? length - 1 : length)
}

function fewOf<Item>(items: Item[]): Item[] {
  let length = 0
  return items
    .slice(0, MOST_OPTIONS)
    .filter((item, index) => (length += weightOf(item)) <= LONGEST_TEXT || !index)
}

function shortAnswer(answer: Answer): Answer {
  return typeof answer === 'string'
    ? cut(answer, LONGEST_TEXT)
    : Array.isArray(answer)
      ? fewOf(answer)
      : answer
}

function shortField(field: Field): Field {
  if (weightOf(field, LONGEST_TEXT) <= LONGEST_TEXT) return field
  const { help, options, default: preset, source, ...rest } = field
  return {
    ...rest,
    ...(help && { help: cut(help, LONGEST_TEXT) }),
    ...(options && { options: fewOf(options) }),
  }
}

/** The fields and then the todos, from the one at `from` on. A room that is small comes whole. */
export function* excerptOf(
  state: RoomState,
  patterns: PatternEngine,
  from = 0,
  fields = state.form,
): Steps<Excerpt> {
  const room = yield* roomBody(state, patterns)
  const isAll = fields === state.form
  if (isAll && !from && weightOf(room, EXCERPT_LENGTH) <= EXCERPT_LENGTH) return room
  const problems = yield* answerProblems(state, patterns)
  const problemOf = new Map(problems.map((problem) => [problem.path[0], problem]))
  const excerpt: Excerpt = { ...room, form: [], values: {}, todos: [], errors: [] }
  const items = [...fields, ...(isAll ? state.todos : [])]
  let [index, length] = [from, 0]
  for (let item; length < EXCERPT_LENGTH && (item = items[index]); index++) {
    if ('completed' in item) {
      excerpt.todos.push(item)
      length += weightOf(item)
      continue
    }
    const [field, whole, problem] = [shortField(item), answerOf(state, item.id), problemOf.get(item.id)]
    const answer = whole === undefined ? undefined : shortAnswer(whole)
    excerpt.form.push(field)
    if (answer !== undefined) excerpt.values[field.id] = answer
    if (problem) excerpt.errors.push(problem)
    if (field !== item || answerLength(answer) < answerLength(whole))
      (excerpt.shortened ??= []).push(field.id)
    length += JSON.stringify([field, field.id, answer, problem]).length
  }
  return {
    ...excerpt,
    moreErrors: problems.length - excerpt.errors.length || undefined,
    next: index < items.length ? index : undefined,
  }
}

export const fieldTextSchema = z.object({ json: z.string(), next: z.optional(z.int()) })

/** A piece of one field's whole definition and answer, as JSON. */
export function fieldText(state: RoomState, id: string, from = 0): z.infer<typeof fieldTextSchema> {
  const { field, answer } = state.slots.get(id) ?? fail('not_found', noSuchField(id))
  const rest = JSON.stringify({ answer, field }).slice(from)
  const json = cut(rest, EXCERPT_LENGTH)
  return { json, next: json.length < rest.length ? from + json.length : undefined }
}
