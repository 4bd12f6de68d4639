import type { Answer } from '@cofill/shared/model/field.ts'
import { onBeforeUnmount, shallowRef, watch, type ShallowRef } from 'vue'
import { useAnswersStore } from '../stores/answers.ts'
import type { ControlProps } from './control.ts'

export type Reading = { value: Answer | null } | { message: string }

export interface TypedText {
  text: ShallowRef<string>
  typed: (text: string, reading: Reading) => void
  left: () => void
}

const PAUSE_MS = 1_500

/**
 * For inputs whose text is not itself the answer. What a person is typing stays as they typed it
 * until they leave, and for as long as it cannot be read. Someone else's later answer shows once they pause.
 */
export function useDraft(props: ControlProps, format: (answer: Answer | undefined) => string): TypedText {
  const answers = useAnswersStore()
  const { id } = props.field
  const text = shallowRef(format(props.answer))
  /** The answer that the text in the input stands for, while it is the person's own spelling. */
  let meant: Answer | null | undefined
  let pause: number | undefined

  function showAnswer(): void {
    const answer = props.answer ?? null
    if ((pause !== undefined && !props.readonly) || answer === meant) return
    if (answers.unreadable.has(id) && answer === null) return
    meant = undefined
    answers.unreadable.delete(id)
    text.value = format(props.answer)
  }

  function stopTyping(): void {
    clearTimeout(pause)
    pause = undefined
    showAnswer()
  }

  watch(() => [props.answer, props.readonly], showAnswer)
  onBeforeUnmount(() => {
    clearTimeout(pause)
    answers.unreadable.delete(id)
  })

  return {
    text,
    typed(typed, reading) {
      clearTimeout(pause)
      pause = window.setTimeout(stopTyping, PAUSE_MS)
      text.value = typed
      if ('message' in reading) answers.unreadable.set(id, reading.message)
      else answers.unreadable.delete(id)
      // What was read a keystroke ago is not what the person means now.
      meant = 'message' in reading ? null : reading.value
      answers.set(id, meant)
    },
    left() {
      meant = undefined
      stopTyping()
    },
  }
}
