// Writes the library's types as one file that imports nothing, and that exports only what the library's entry does.
// A bundler of declarations would bring the tables of options along, and all that they name. So a type that is computed
// from a value is written out here, and each option gets its help as a comment.
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { DATA_OPTIONS } from '../src-core/options/data-options'
import { OUTPUT_OPTIONS } from '../src-core/options/output-options'
import { FRONTIER_OPTIONS, INSPECT_OPTIONS, SOLVE_OPTIONS } from '../src-core/options/solve-options'
import { ROOT, script, SetupError } from './shared.mjs'

const TABLES = { DATA_OPTIONS, SOLVE_OPTIONS, FRONTIER_OPTIONS, INSPECT_OPTIONS, OUTPUT_OPTIONS }
const ENTRY = join(ROOT, 'src-main/library/index.ts')

/** So that the types compile in a project that has neither Node's types nor the DOM's. */
const GLOBALS = 'declare global {\n    interface AbortSignal {}\n    interface URL {}\n}'

const { options } = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.main.json'), {}, ts.sys)
const program = ts.createProgram([ENTRY], { ...options, noEmit: false, declaration: true, noCheck: true })
const checker = program.getTypeChecker()

const behindAlias = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)

function nodesIn(node, isWanted, found = []) {
  if (isWanted(node)) found.push(node)
  ts.forEachChild(node, (child) => void nodesIn(child, isWanted, found))
  return found
}

/** A type in full, with no name but the language's own. `table` has the help for its fields. */
function spelledOut(type, table) {
  if (type.isUnion()) {
    const parts = type.types.filter(({ flags }) => !(flags & ts.TypeFlags.Undefined)).map((part) => spelledOut(part))
    return parts.join(' | ').replace('false | true', 'boolean')
  }
  if (checker.isArrayType(type)) return `ReadonlyArray<${spelledOut(checker.getTypeArguments(type)[0])}>`
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) return checker.typeToString(type)
  const indexes = checker.getIndexInfosOfType(type).map((index) => `[name: string]: ${spelledOut(index.type)};`)
  const fields = checker.getPropertiesOfType(type).map((field) => {
    const isOptional = field.flags & ts.SymbolFlags.Optional
    const value = spelledOut(checker.getTypeOfSymbol(field))
    const comment = table ? `\n    /** ${table[field.name].help} */\n    ` : ''
    return `${comment}${field.name}${isOptional ? `?: ${value} | undefined` : `: ${value}`};`
  })
  return table ? `{${fields.join('')}\n}` : `{ ${[...indexes, ...fields].join(' ')} }`
}

/** The statements that declare a name, as the compiler writes them for that file. A function may have several. */
function statementsOf(name, file) {
  let text
  program.emit(file, (_, declarations) => (text = declarations), undefined, true)
  const { statements } = ts.createSourceFile('declared.d.ts', text, ts.ScriptTarget.Latest, true)
  return statements.filter((statement) => statement.name?.text === name)
}

/** The text of a symbol's declaration, and the symbols of the project that it names. */
function declarationOf(symbol) {
  const [declaration] = symbol.declarations
  const [query] = ts.isTypeAliasDeclaration(declaration) ? nodesIn(declaration, ts.isTypeQueryNode) : []
  if (query) {
    const type = spelledOut(checker.getDeclaredTypeOfSymbol(symbol), TABLES[query.exprName.text])
    return { text: `type ${symbol.name} = ${type};`, named: [] }
  }
  const file = declaration.getSourceFile()
  const statements = statementsOf(symbol.name, file)
  const isName = (node) =>
    ts.isIdentifier(node) && (ts.isTypeReferenceNode(node.parent) || ts.isExpressionWithTypeArguments(node.parent))
  const named = statements
    .flatMap((statement) => nodesIn(statement, isName))
    .flatMap(({ text }) => checker.resolveName(text, file, ts.SymbolFlags.Type | ts.SymbolFlags.Alias, true) ?? [])
  const texts = statements.map((statement) => statement.getText().replace(/^export /, ''))
  const comments = statements.map((statement) => statement.jsDoc?.at(-1).getText() ?? '')
  return { text: texts.map((text, at) => `${comments[at]}\n${text}`.trim()).join('\n'), named: named.map(behindAlias) }
}

await script(() => {
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(ENTRY)))
    .map(behindAlias)
  const needed = new Set(exported)
  const texts = new Map()
  for (const symbol of needed) {
    if (texts.has(symbol.name)) throw new SetupError(`Two of the library's types are named ${symbol.name}.`)
    const { text, named } = declarationOf(symbol)
    texts.set(symbol.name, text)
    for (const other of named) needed.add(other)
  }
  const names = exported.map(({ name, flags }) => (flags & ts.SymbolFlags.Value ? name : `type ${name}`))
  writeFileSync(
    join(ROOT, 'dist/index.d.ts'),
    [GLOBALS, ...texts.values(), `export { ${names.join(', ')} };\n`].join('\n\n'),
  )
})
