import { shallowReactive } from 'vue'

/** What requests and connections need of sign-in. On a server that asks for it, the sign-in feature fills this in. */
export interface Credentials {
  isRequired: boolean
  /** Changes whenever the token has been renewed. */
  newestToken: string | undefined
  token: () => Promise<string | undefined>
  /** Who is signed in, if anyone. */
  subject: () => Promise<string | undefined>
  signIn: () => Promise<void>
  refused: (error: Error) => void
}

const nothing = (): Promise<undefined> => Promise.resolve(undefined)

export const credentials = shallowReactive<Credentials>({
  isRequired: false,
  newestToken: undefined,
  token: nothing,
  subject: nothing,
  signIn: nothing,
  refused: () => undefined,
})
