import { isSameName } from '@cofill/shared/model/person.ts'
import type { Comment, NewComment } from '@cofill/shared/model/review.ts'
import { defineStore } from 'pinia'
import { shallowReactive, shallowRef, watch, watchEffect } from 'vue'
import * as z from 'zod/mini'
import { useLocal, useLocalList } from '../offline/local.ts'
import { usePeopleStore } from '../stores/people.ts'
import { useReviewStore } from '../stores/review.ts'
import { useRoomStore } from '../stores/room.ts'

/** Which questions have their threads open, what is half written in them, and what is new since the last visit. */
export const useThreadsStore = defineStore('threads', () => {
  const room = useRoomStore()
  const people = usePeopleStore()
  const open = shallowReactive(new Set<string>())
  /** The question whose box for a new comment should take the focus. */
  const focused = shallowRef<string>()
  const drafts = useLocalList(
    'comment-drafts',
    z.object({
      room: z.string(),
      question: z.string(),
      replyTo: z.optional(z.string()),
      field: z.string(),
      text: z.string(),
    }),
  )
  /** By room, the time of the newest comment that was there during a visit. */
  const visits = useLocal('comments-seen', z.record(z.string(), z.string()), {})
  const seenUntil = shallowRef('')
  const read = shallowReactive(new Set<string>())

  watch(
    () => room.id,
    (id) => {
      seenUntil.value = visits.value[id] ?? ''
      open.clear()
      for (const draft of drafts.value) if (draft.room === id) open.add(draft.question)
    },
    { immediate: true },
  )
  watchEffect(() => {
    const newest = room.comments.findLast(({ at }) => at)?.at
    if (newest && newest > (visits.value[room.id] ?? ''))
      visits.value = { ...visits.value, [room.id]: newest }
  })

  function isNew({ id, at, by }: Comment): boolean {
    return at > seenUntil.value && !read.has(id) && !isSameName(by.name, people.you.name)
  }

  function toggle(question: string): void {
    focused.value = open.has(question) ? undefined : question
    if (!open.delete(question)) open.add(question)
    else for (const { id } of useReviewStore().comments.get(question) ?? []) read.add(id)
  }

  function draftOf(question: string, replyTo: string | undefined): (typeof drafts.value)[number] | undefined {
    return drafts.value.find(
      (one) => one.room === room.id && one.question === question && one.replyTo === replyTo,
    )
  }

  function keepDraft(question: string, { field, text, replyTo }: NewComment): void {
    const old = draftOf(question, replyTo)
    drafts.value = [
      ...drafts.value.filter((one) => one !== old),
      ...(text ? [{ room: room.id, question, replyTo, field, text }] : []),
    ]
  }

  return { open, focused, isNew, toggle, draftOf, keepDraft }
})
