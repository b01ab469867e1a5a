// An ESLint rule: imports form no circle, between files or between folders. Imports of types count too.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import { ROOT } from './shared.mjs'

const SOURCES = ['src-core', 'src-main', 'src-renderer']
const IMPORT = /(?:\bfrom |\bimport\(|^import )'([^']+)'/gm

const isFile = (path) => existsSync(path) && statSync(path).isFile()

/** As lists of names from the root, with where the import stands in the text. */
function importsOf(root, path, text) {
  return [...text.matchAll(IMPORT)].flatMap(({ 1: name, index }) => {
    const alias = /^@(core|main|renderer)\/(.*)/.exec(name)
    if (!alias && !name.startsWith('.')) return []
    const stem = alias ? join(root, `src-${alias[1]}`, alias[2]) : join(dirname(path), name)
    const target = [`${stem}.ts`, stem].find(isFile)
    return target ? [{ names: relative(root, target).split(sep), index }] : []
  })
}

/** An import links the two entries of the deepest folder that holds both ends. Either may be a file or a folder. */
function linkOf(from, to) {
  const depth = from.findIndex((name, at) => name !== to[at]) + 1
  return [from, to].map((names) => names.slice(0, depth).join('/'))
}

function linksIn(root) {
  const links = new Map()
  for (const source of SOURCES.filter((name) => existsSync(join(root, name))))
    for (const name of readdirSync(join(root, source), { recursive: true }).filter((each) =>
      /\.(ts|vue)$/.test(each),
    )) {
      const path = join(root, source, name)
      for (const { names } of importsOf(root, path, readFileSync(path, 'utf8'))) {
        const [from, to] = linkOf(relative(root, path).split(sep), names)
        links.set(from, (links.get(from) ?? new Set()).add(to))
      }
    }
  return links
}

/** The shortest way from one entry to another, or undefined. */
function wayBetween(links, start, end) {
  const ways = new Map([[start, [start]]])
  for (const [entry, way] of ways)
    for (const next of links.get(entry) ?? []) if (!ways.has(next)) ways.set(next, [...way, next])
  return ways.get(end)
}

/** The circles that a file's imports close, each with the position of the import. */
export function circlesOf(path, text, root = ROOT, links = linksIn(root)) {
  return importsOf(root, path, text).flatMap(({ names, index }) => {
    const [from, to] = linkOf(relative(root, path).split(sep), names)
    const way = wayBetween(links, to, from)
    return way ? [{ index, circle: [from, ...way] }] : []
  })
}

/** An editor keeps the rule loaded while files change, so what was read of them is kept only briefly. */
const FRESH_MILLISECONDS = 5000
let known = { at: -Infinity }

export const noCircles = {
  meta: { type: 'problem', schema: [] },
  create: (context) => ({
    Program() {
      if (Date.now() - known.at > FRESH_MILLISECONDS) known = { at: Date.now(), links: linksIn(ROOT) }
      const { sourceCode } = context
      for (const { index, circle } of circlesOf(context.filename, sourceCode.text, ROOT, known.links))
        context.report({
          loc: sourceCode.getLocFromIndex(index),
          message: `This closes a circle: ${circle.join(' → ')}.`,
        })
    },
  }),
}
