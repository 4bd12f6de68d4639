import type { Command } from '../model/command.ts'
import { CofillError, fail, type Failure } from '../model/errors.ts'
import type { RoomEvent } from '../model/event.ts'
import { formatLimit, LIMITS } from '../model/limits.ts'
import { finish, type Steps } from '../model/work/steps.ts'
import { checkForm } from '../rules/check-form.ts'
import type { PatternEngine } from '../rules/pattern-engine.ts'
import { appendText, editText, pickOption, setAnswers } from './decide-answers.ts'
import { addField, moveField, removeField, replaceForm, submitForm, updateField } from './decide-form.ts'
import { addTodos, completeTodos, moveTodo, removeTodos, todoOf, updateTodo } from './decide-todos.ts'
import { Decision } from './decision.ts'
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
    case 'option.pick':
      return pickOption(decision, command)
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
      return addField(decision, command.field, command.before, command.generation)
    case 'field.update':
      return updateField(decision, command)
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
      if (decision.state.name !== command.name) decision.emit({ type: 'room.renamed', name: command.name })
      return
  }
}

function checkNotFrozen(state: RoomState, command: Command): void {
  if (!state.submitted || isTodoCommand(command)) return
  if (command.type === 'form.reopen' || command.type === 'room.rename') return
  fail('form_submitted', 'The form is submitted. An owner can reopen it for changes.')
}

function* checkRoom(before: RoomState, after: RoomState): Steps {
  if (after.fields !== before.fields) {
    yield after.form.length
    yield* checkForm(after.form)
  }
  if (after.answersLength > Math.max(LIMITS.allAnswersLength, before.answersLength)) {
    const limit = formatLimit(LIMITS.allAnswersLength)
    fail('limit_exceeded', `All answers of a room together can have at most ${limit} characters.`)
  }
}

/**
 * What a command does to a room: all of it, or nothing. A command that changes nothing has no events.
 * Without `patterns`, patterns are taken on trust. The page does that until it has loaded the engine.
 */
export function decide(state: RoomState, command: Command, patterns?: PatternEngine): Verdict {
  return finish(decideSteps(state, command, patterns))
}

export function* decideSteps(state: RoomState, command: Command, patterns?: PatternEngine): Steps<Verdict> {
  const decision = new Decision(state, patterns)
  try {
    checkNotFrozen(state, command)
    yield* run(decision, command)
    yield decision.spent() + (isTodoCommand(command) ? state.todos.length / 10 : 1)
    yield* checkRoom(state, decision.state)
    return { events: decision.events, state: decision.state }
  } catch (error) {
    if (error instanceof CofillError) return { refusal: error.toJSON() }
    throw error
  }
}
