import type { Command, CommandOf } from '../model/command.ts'
import { CofillError, fail, type Failure } from '../model/errors.ts'
import { isAnswerEvent, type RoomEvent } from '../model/event.ts'
import { LIMITS } from '../model/limits.ts'
import { finish, type Steps } from '../model/work/steps.ts'
import { checkForm } from '../rules/check-form.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { answerProblems } from './answer-problems.ts'
import { appendText, editText, noteUnread, pickOption } from './decide-answers.ts'
import { addField, moveField, removeField, replaceForm, updateField } from './decide-form.ts'
import {
  addComment,
  approve,
  commentOf,
  markAnswers,
  requireApproval,
  resolveComment,
  withdraw,
} from './decide-review.ts'
import { moveRow, removeRow } from './decide-rows.ts'
import { addTodos, completeTodos, moveTodo, removeTodos, todoOf, updateTodo } from './decide-todos.ts'
import { addRow, setAnswers } from './decide-values.ts'
import { ANSWERS_TOO_LONG, Decision, type Context } from './decision.ts'
import type { RoomState } from './state.ts'

/** The events of an accepted command, with the state that `apply` makes of them; or why it is refused. */
export type Verdict = { events: RoomEvent[]; state: RoomState; refusal?: undefined } | { refusal: Failure }

export function isTodoCommand({ type }: Command): boolean {
  return type.startsWith('todo')
}

function* run(decision: Decision, command: Command): Steps {
  switch (command.type) {
    case 'text.edit':
      return editText(decision, command)
    case 'text.append':
      return appendText(decision, command)
    case 'answers.set':
      return yield* setAnswers(decision, command.values)
    case 'answer.unread':
      return noteUnread(decision, command)
    case 'option.pick':
      return pickOption(decision, command)
    case 'row.add':
      return yield* addRow(decision, command)
    case 'row.move':
      return moveRow(decision, command)
    case 'row.remove':
      return yield* removeRow(decision, command.row)
    case 'comment.add':
      return addComment(decision, command)
    case 'comment.resolve':
      return resolveComment(decision, command.id, command.resolved)
    case 'comment.remove':
      return decision.emit({ type: 'comment.removed', id: commentOf(decision.state, command.id).id })
    case 'answers.approve':
      return yield* approve(decision, command)
    case 'approvals.withdraw':
      return yield* withdraw(decision, command.fields)
    case 'answers.mark':
      return yield* markAnswers(decision, command.fields, command.mark)
    case 'todos.add':
      return addTodos(decision, command)
    case 'todo.update':
      return updateTodo(decision, command)
    case 'todo.move':
      return moveTodo(decision, command)
    case 'todo.remove':
      return removeTodos(decision, [todoOf(decision.state, command.id).id])
    case 'todos.complete':
      return completeTodos(decision, command)
    case 'todos.remove':
      return removeTodos(decision, command.ids)
    case 'field.add':
      return yield* addField(decision, command.field, command.before, command.generation)
    case 'field.update':
      return yield* updateField(decision, command)
    case 'field.move':
      return yield* moveField(decision, command.id, command.before)
    case 'field.remove':
      return yield* removeField(decision, command.id)
    case 'form.replace':
      return yield* replaceForm(decision, command)
    case 'form.submit':
      return yield* submitForm(decision)
    case 'form.reopen':
      if (decision.state.submitted) decision.emit({ type: 'form.reopened' })
      return
    case 'room.rename':
    case 'room.update':
      return updateRoom(decision, command)
  }
}

function updateRoom(
  decision: Decision,
  { name, requireApproval: by }: Omit<CommandOf<'room.update'>, 'type'>,
): void {
  if (name !== undefined && name !== decision.state.name) decision.emit({ type: 'room.renamed', name })
  if (by !== undefined) requireApproval(decision, by)
}

function* submitForm(decision: Decision): Steps {
  const problems = yield* answerProblems(decision.state, decision.patterns, decision.state.requireApproval)
  if (problems.length) {
    const count = problems.length === 1 ? '1 answer needs' : `${problems.length} answers need`
    fail('invalid_answers', `The form was not submitted: ${count} attention.`, problems)
  }
  decision.emit({ type: 'form.submitted' })
}

function checkNotFrozen(state: RoomState, command: Command): void {
  if (!state.submitted || isTodoCommand(command)) return
  if (/^(?:comment|room)\./.test(command.type) || command.type === 'form.reopen') return
  fail('form_submitted', 'The form is submitted. An owner can reopen it for changes.')
}

function* checkRoom(before: RoomState, after: RoomState): Steps {
  if (after.fields !== before.fields) {
    yield after.form.length
    yield* checkForm(after.form)
  }
  if (after.totals.length > Math.max(LIMITS.allAnswersLength, before.totals.length)) {
    fail('limit_exceeded', ANSWERS_TOO_LONG)
  }
}

/**
 * What a command does to a room: all of it, or nothing. A command that changes nothing has no events.
 * Without `patterns`, patterns are taken on trust. The page does that until it has loaded the engine.
 */
export function decide(
  state: RoomState,
  command: Command,
  patterns?: PatternEngine,
  context?: Context,
): Verdict {
  return finish(decideSteps(state, command, patterns, context))
}

export function* decideSteps(
  state: RoomState,
  command: Command,
  patterns?: PatternEngine,
  context: Context = {},
): Steps<Verdict> {
  const decision = new Decision(state, patterns, context)
  try {
    checkNotFrozen(state, command)
    yield* run(decision, command)
    if (context.by?.via === 'assistant')
      yield* markAnswers(
        decision,
        decision.events.filter(isAnswerEvent).map(({ field }) => field),
        'assistant',
      )
    yield decision.spent() + (isTodoCommand(command) ? state.todos.length / 10 : 1)
    yield* checkRoom(state, decision.state)
    return { events: decision.events, state: decision.state }
  } catch (error) {
    if (error instanceof CofillError) return { refusal: error.toJSON() }
    throw error
  }
}
