import { createReadStream } from 'node:fs'
import { open, readFile, stat } from 'node:fs/promises'
import { InputError } from '@core/model/errors'
import { MAX_FILE_BYTES } from '@core/model/limits'
import type { NamedBytes } from '@core/protocol/import'
import { tooLarge } from './base/errors'

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program holds it',
}

/** A pipe does not tell its size beforehand. */
async function readPipe(path: string, mostBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of createReadStream(path)) {
    if ((size += chunk.length) > mostBytes) throw tooLarge(path, '', mostBytes)
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** A project names its format within this many bytes. */
const HEAD_LENGTH = 4096

/** In UTF-8 or in UTF-16. */
export const startsAsProject = (bytes: Uint8Array): boolean =>
  /"format"\s*:\s*"boxmap"/.test(String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH)).replaceAll('\0', ''))

/** By its name, or else by how it starts. A pipe cannot be looked into, and is taken for a project. */
export async function isProjectFile(path: string): Promise<boolean> {
  if (/\.boxmap$/i.test(path)) return true
  const found = await stat(path).catch(() => null)
  const file = found?.isFile() ? await open(path).catch(() => null) : null
  if (!file) return true
  const { buffer } = await file.read(Buffer.alloc(HEAD_LENGTH)).finally(() => file.close())
  return startsAsProject(buffer)
}

/** Refuses a file past the limit without reading it. */
export async function readInputFile(path: string, mostBytes = MAX_FILE_BYTES): Promise<NamedBytes> {
  try {
    const found = await stat(path)
    if (found.size > mostBytes) throw tooLarge(path, '', mostBytes)
    return { name: path, bytes: await (found.isFile() ? readFile(path) : readPipe(path, mostBytes)) }
  } catch (error) {
    if (error instanceof InputError) throw error
    const { code = '', message } = error as NodeJS.ErrnoException
    throw new InputError(`Cannot read ${path}: ${CAUSES[code] ?? message}.`)
  }
}
