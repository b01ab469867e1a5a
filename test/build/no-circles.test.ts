import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { circlesOf } from '../../build/no-circles.mjs'

function circlesAmong(files) {
  const root = mkdtempSync(join(tmpdir(), 'boxmap-circles-'))
  const entries = Object.entries(files).map(([name, text]) => [join(root, 'src-core', name), text])
  for (const [path, text] of entries) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  }
  const found = circlesOf(...entries[0], root).map(({ circle }) => circle.join(' ').replaceAll('src-core/', ''))
  rmSync(root, { recursive: true })
  return found
}

test.each([
  ['of types alone', { 'a.ts': "import type { B } from './b'", 'b.ts': "import { a } from './a'" }, ['a.ts b.ts a.ts']],
  [
    'of folders, though no file is in one',
    { 'x/a.ts': "import { b } from '../y/b'", 'x/c.ts': '', 'y/b.ts': '', 'y/d.ts': "import('@core/x/c')" },
    ['x y x'],
  ],
  ['only where there is one', { 'x/a.ts': "import { b } from '../y/b'", 'y/b.ts': "import { z } from 'zod'" }, []],
])('the linter finds a circle %s', (_, files, circles) => expect(circlesAmong(files)).toEqual(circles))
