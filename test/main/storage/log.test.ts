import { appendFileSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { fromFailure, toFailure } from '@core/model/errors'
import { Log, withoutData } from '@main/storage/log'
import { scratchFolder } from '../../support/scratch'

const newLog = (folder = scratchFolder()) => new Log(join(folder, 'boxmap.log'))

test.each([
  ['Windows', 'C:\\Users\\Secret Name (work)\\Boxmap\\resources\\app.asar\\out\\main\\'],
  ['macOS', '/Users/Secret/Boxmap.app/Contents/Resources/app.asar/out/main/'],
])('what is passed on from %s has the kind and the calls, and no message or folder', (_, folder) => {
  const message = "Cannot read properties of undefined (reading 'Secret')\n    at Secret (Secret.csv:1:2)"
  const stack = `TypeError: ${message}\n    at Pool.run (${folder}files.js:10:5)\n    at async ${folder}index.js:3:1`
  const log = newLog()
  log.error('solve', fromFailure(toFailure(Object.assign(new TypeError(message), { stack }))))
  const [entry] = log.recent(5)
  expect(entry.message).toBe(message)
  expect(withoutData({ ...entry, time: 'noon' })).toBe(
    'noon solve: TypeError (Cannot read properties of undefined)\n    at Pool.run files.js:10:5\n    at index.js:3:1',
  )
})

test('the log stays small, and keeps the latest entries past a line that was cut short', () => {
  const folder = scratchFolder()
  const log = newLog(folder)
  for (let at = 0; at < 400; at++) log.error(`${at}`, 'x'.repeat(5000))
  appendFileSync(log.path, '{"time": "20')
  expect(log.recent(3).map(({ during }) => during)).toEqual(['397', '398', '399'])
  expect(readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0)).toBeLessThan(550_000)
})

test('a log that cannot be written falls back on the console', () => {
  const file = join(scratchFolder(), 'file')
  writeFileSync(file, '')
  const warn = vi.spyOn(console, 'warn').mockImplementationOnce(() => {})
  newLog(file).error('solve', new Error('Odd.'))
  expect(warn).toHaveBeenCalledWith('solve: Odd.')
})
