import { afterAll, beforeEach } from 'vitest'
import { cleanUp, running } from './app'

// An app started in a test ends with that test. One started in beforeAll lasts for the file.
beforeEach(() => {
  const shared = new Set(running)
  return () => Promise.all([...running].filter((kill) => !shared.has(kill)).map((kill) => kill()))
})

afterAll(cleanUp)
