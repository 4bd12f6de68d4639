// One document in a process of its own, so that the peak of its memory is its own.
import { readFileSync } from 'node:fs'

const [name, path] = process.argv.slice(2)
const bytes = readFileSync(path)
const library = await import(name === 'exceljs' ? 'exceljs' : '../../dist/server/documents.js')

async function work() {
  if (name === 'exceljs') return (await new library.default.Workbook().xlsx.load(bytes)).xlsx.writeBuffer()
  const { form } = await library.read(bytes)
  const values = Object.fromEntries(form.filter(({ source }) => source).map(({ id }) => [id, 'Yes']))
  const { warnings } = await library.write(bytes, { form, values })
  if (warnings.length || !Object.keys(values).length) throw new Error('The document was not filled.')
}

globalThis.gc()
const before = process.memoryUsage().rss
const times = []
while (times.length < 5) {
  const start = performance.now()
  await work()
  times.push(performance.now() - start)
  globalThis.gc()
}
const memory = (process.resourceUsage().maxRSS * 1024 - before) / 1e6
console.log(JSON.stringify({ time: times.sort((a, b) => a - b)[2], memory }))
