import { eventsOf } from '@cofill/shared/model/commit.ts'
import { answerIdSchema, seqSchema } from '@cofill/shared/model/ids.ts'
import { LIMITS } from '@cofill/shared/model/limits.ts'
import {
  commentSchema,
  newCommentSchema,
  standingApprovalSchema,
  type Comment,
  type StandingApproval,
} from '@cofill/shared/model/review.ts'
import { atOnce, type Steps } from '@cofill/shared/model/work/steps.ts'
import { approveAsSeen, standingApprovals } from '@cofill/shared/room/approvals.ts'
import { commentOf } from '@cofill/shared/room/decide-review.ts'
import { walk } from '@cofill/shared/room/slots.ts'
import type { RoomState } from '@cofill/shared/room/state.ts'
import * as z from 'zod/mini'
import { pastState } from '../../rooms/past.ts'
import { addComment } from '../actions.ts'
import { errors, noContent, ROOM, roomParams, type Api, type ApiParts } from './api.ts'
import { run, visitOf } from './entry.ts'

const COMMENTS = `${ROOM}/comments`
const APPROVALS = `${ROOM}/approvals`
const tags = ['Review']
const commentParams = z.extend(roomParams, { commentId: z.string() })

function comments(state: RoomState): Steps<readonly Comment[]> {
  return atOnce(state.comments)
}

function approvals(state: RoomState): Steps<StandingApproval[]> {
  return standingApprovals(walk(state))
}

export function commentRoutes(api: Api, { services }: ApiParts): void {
  api.get(
    COMMENTS,
    {
      config: { permission: 'review.read' },
      schema: {
        tags,
        operationId: 'listComments',
        summary: 'List the comments',
        returns: 'The comments, oldest first',
        params: roomParams,
        response: { 200: z.array(commentSchema), ...errors },
      },
    },
    async (request) => [...visitOf(request).room.state.comments],
  )

  api.post(
    COMMENTS,
    {
      config: { permission: 'comment.add' },
      schema: {
        tags,
        operationId: 'addComment',
        summary: 'Comment on an answer, or reply',
        returns: 'The new comment',
        params: roomParams,
        body: newCommentSchema,
        response: { 201: commentSchema, ...errors },
      },
    },
    async (request, reply) => {
      const comment = await addComment((command) => run(request, command, comments), request.body, services)
      return reply
        .code(201)
        .header('location', `/api/rooms/${request.params.id}/comments/${comment.id}`)
        .send(comment)
    },
  )

  api.patch(
    `${COMMENTS}/:commentId`,
    {
      config: { permission: 'comment.resolve' },
      schema: {
        tags,
        operationId: 'resolveComment',
        summary: "Resolve or reopen a comment's thread",
        returns: 'The comment',
        params: commentParams,
        body: z.strictObject({ resolved: z.boolean() }),
        response: { 200: commentSchema, ...errors },
      },
    },
    async (request) => {
      const { id } = commentOf(visitOf(request).room.state, request.params.commentId)
      return commentOf(await run(request, { type: 'comment.resolve', id, ...request.body }, comments), id)
    },
  )

  api.delete(
    `${COMMENTS}/:commentId`,
    {
      config: { permission: 'comment.remove' },
      schema: {
        tags,
        operationId: 'deleteComment',
        summary: 'Delete a comment, with its replies',
        returns: 'It is deleted',
        params: commentParams,
        response: { 204: noContent, ...errors },
      },
    },
    async (request, reply) => {
      const { id } = commentOf(visitOf(request).room.state, request.params.commentId)
      await run(request, { type: 'comment.remove', id }, comments)
      return reply.code(204).send()
    },
  )
}

export function approvalRoutes(api: Api, { services }: ApiParts): void {
  const { pacer } = services
  const response = { 200: z.array(standingApprovalSchema), ...errors }

  api.get(
    APPROVALS,
    {
      config: { permission: 'review.read', copiesForm: true },
      schema: {
        tags,
        operationId: 'listApprovals',
        summary: 'List the approvals that stand',
        returns: "The approvals, in the form's order",
        params: roomParams,
        response,
      },
    },
    async (request) => pacer.run(approvals(visitOf(request).room.state)),
  )

  api.post(
    APPROVALS,
    {
      config: { permission: 'answers.approve' },
      schema: {
        tags,
        operationId: 'approve',
        summary: 'Approve answers as they were at a seq; 409 if one has changed since',
        description: 'A section, a group or a list stands for each answer that is given in it.',
        returns: 'The approvals that stand',
        params: roomParams,
        body: z.strictObject({
          fields: z.array(answerIdSchema).check(z.maxLength(LIMITS.answers)),
          seq: seqSchema,
        }),
        response,
      },
    },
    async (request) => {
      const { room } = visitOf(request)
      const { fields, seq } = request.body
      const seen = await pastState(services, room, seq)
      const since = room.ledger.log.after(seq)?.flatMap(eventsOf)
      const command = await pacer.run(approveAsSeen(seen, room.state, fields, since))
      return pacer.run(approvals(await run(request, command, approvals)))
    },
  )
}
