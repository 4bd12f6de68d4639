import { fail } from '@cofill/shared/model/errors.ts'
import {
  newTodoSchema,
  todoPatchSchema,
  todoSchema,
  type Todo,
  type TodoPatch,
} from '@cofill/shared/model/todo.ts'
import { atOnce, type Steps } from '@cofill/shared/model/work/steps.ts'
import { todoOf } from '@cofill/shared/room/decide-todos.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import type { FastifyRequest } from 'fastify'
import * as z from 'zod/mini'
import { addTodo, changeTodo } from '../actions.ts'
import { errors, noContent, ROOM, roomParams, type Api, type ApiParts } from './api.ts'
import { run, visitOf } from './entry.ts'

const TODOS = `${ROOM}/todos`
const TODO = `${TODOS}/:todoId`
const todoParams = z.extend(roomParams, { todoId: z.string() })
/** So that a todo can be read, changed and sent back as it is. */
const ownId = { id: z.optional(z.string()) }

function list({ todos }: RoomState): Steps<readonly Todo[]> {
  return atOnce(todos)
}

/** The id of the todo that a request names, and how to find that todo for `If-Match`. */
function target(
  request: FastifyRequest,
  todoId: string,
): { id: string; part: (state: RoomState) => Steps<unknown> } {
  const { id } = todoOf(visitOf(request).room.state, todoId)
  return { id, part: ({ todos }) => atOnce(todos.find((todo) => todo.id === id)) }
}

async function update(
  request: FastifyRequest,
  todoId: string,
  { id: sentId, ...patch }: TodoPatch & { id?: string },
): Promise<Todo> {
  const { id, part } = target(request, todoId)
  if (sentId !== undefined && sentId.toLowerCase() !== id) {
    const message = 'The id in the body is not the one in the address.'
    fail('invalid_input', message, [{ path: ['id'], message }])
  }
  return changeTodo((command) => run(request, command, part), id, patch)
}

export function todoRoutes(api: Api, { services }: ApiParts): void {
  const tags = ['Todos']
  const one = { tags, params: todoParams, response: { 200: todoSchema, ...errors } }
  const gone = { 204: noContent, ...errors }

  api.get(
    TODOS,
    {
      config: { permission: 'room.read' },
      schema: {
        tags,
        operationId: 'listTodos',
        summary: 'List the todos',
        returns: 'The todos, in their order',
        params: roomParams,
        response: { 200: z.array(todoSchema), ...errors },
      },
    },
    async (request) => [...visitOf(request).room.state.todos],
  )

  api.post(
    TODOS,
    {
      config: { permission: 'todos.add' },
      schema: {
        tags,
        operationId: 'addTodo',
        summary: 'Add a todo',
        returns: 'The new todo',
        params: roomParams,
        body: newTodoSchema,
        response: { 201: todoSchema, ...errors },
      },
    },
    async (request, reply) => {
      const todo = await addTodo((command) => run(request, command, list), request.body, services)
      return reply.code(201).header('location', `/api/rooms/${request.params.id}/todos/${todo.id}`).send(todo)
    },
  )

  api.delete(
    `${TODOS}/completed`,
    {
      config: { permission: 'todos.remove' },
      schema: {
        tags,
        operationId: 'deleteCompletedTodos',
        summary: 'Delete the completed todos',
        returns: 'They are deleted',
        params: roomParams,
        response: gone,
      },
    },
    async (request, reply) => {
      const ids = visitOf(request).room.state.todos.flatMap(({ id, completed }) => (completed ? id : []))
      await run(request, { type: 'todos.remove', ids }, list)
      return reply.code(204).send()
    },
  )

  api.get(
    TODO,
    {
      config: { permission: 'room.read' },
      schema: { ...one, operationId: 'readTodo', summary: 'Read a todo', returns: 'The todo' },
    },
    async (request) => todoOf(visitOf(request).room.state, request.params.todoId),
  )

  api.put(
    TODO,
    {
      config: { permission: 'todo.update' },
      schema: {
        ...one,
        operationId: 'replaceTodo',
        summary: 'Replace a todo',
        returns: 'The todo as it is now',
        body: z.extend(newTodoSchema, ownId),
      },
    },
    async (request) =>
      update(request, request.params.todoId, {
        completed: false,
        assignee: null,
        due: null,
        field: null,
        ...request.body,
      }),
  )

  api.patch(
    TODO,
    {
      config: { permission: 'todo.update' },
      schema: {
        ...one,
        operationId: 'updateTodo',
        summary: 'Change a todo; null removes a detail',
        returns: 'The todo as it is now',
        body: z.extend(todoPatchSchema, ownId),
      },
    },
    async (request) => update(request, request.params.todoId, request.body),
  )

  api.delete(
    TODO,
    {
      config: { permission: 'todo.remove' },
      schema: {
        ...one,
        operationId: 'deleteTodo',
        summary: 'Delete a todo',
        returns: 'It is deleted',
        response: gone,
      },
    },
    async (request, reply) => {
      const { id, part } = target(request, request.params.todoId)
      await run(request, { type: 'todo.remove', id }, part)
      return reply.code(204).send()
    },
  )
}
