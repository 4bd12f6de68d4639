import { onBeforeUnmount, shallowRef, watch, type ShallowRef } from 'vue'
import type { Answer } from '@cofill/shared/model/field.ts'
import { useAnswersStore } from '../stores/answers.ts'
import type { ControlProps } from './control.ts'

export type Reading = { value: Answer | null } | { message: string }

export interface Draft {
  text: ShallowRef<string>
  typed: (text: string, reading: Reading) => void
  left: () => void
}

/**
 * For inputs whose text is not itself the answer. What a person is typing stays as they typed it
 * until they leave, and for as long as it cannot be read.
 */
export function useDraft(props: ControlProps, format: (answer: Answer | undefined) => string): Draft {
  const answers = useAnswersStore()
  const { id } = props.field
  const text = shallowRef(format(props.answer))
  let isTyping = false

  function showAnswer(): void {
    if (isTyping || (answers.unreadable.has(id) && props.answer === undefined)) return
    answers.unreadable.delete(id)
    text.value = format(props.answer)
  }
  watch(() => props.answer, showAnswer)
  onBeforeUnmount(() => answers.unreadable.delete(id))

  return {
    text,
    typed(typed, reading) {
      isTyping = true
      text.value = typed
      if ('message' in reading) answers.unreadable.set(id, reading.message)
      else answers.unreadable.delete(id)
      // What was read a keystroke ago is not what the person means now.
      answers.set(id, 'message' in reading ? null : reading.value)
    },
    left() {
      isTyping = false
      showAnswer()
    },
  }
}
