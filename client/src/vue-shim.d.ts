// vue-tsc reads components itself. This is for ESLint, whose checker does not.
declare module '*.vue' {
  import type { DefineComponent } from 'vue'
  const component: DefineComponent
  export default component
}
