// What the flow works from: checked options, in which a file may be a path, its bytes, or what was read from it.
import type { DataOptions } from '@core/options/data-options'
import type { OutputOptions } from '@core/options/output-options'
import type { FrontierOptions, SolveOptions } from '@core/options/solve-options'
import type { Project } from '@core/project/project'
import type { ImportedData } from '@core/protocol/import'
import { nameOf, readProject, type FileInput } from '../node/files'

export type ProjectInput = FileInput | Project

export interface DataSources {
  /** Given with no role: a project, or a table whose role the importer works out. */
  file?: ProjectInput
  weights?: FileInput
  dissimilarity?: FileInput
  example?: string
  /** Data that needs no reading. */
  imported?: ImportedData
}

export interface MapSources {
  /** Null for no pins. */
  pins?: FileInput | null
  outline?: FileInput
  start?: ProjectInput
}

export interface StyleSources {
  style?: ProjectInput
}

export type With<Options, Sources> = Omit<Options, keyof Sources> & Sources

export type DataInputs = With<DataOptions, DataSources>
export type MapInputs = DataInputs & With<SolveOptions, MapSources>
export type FrontierInputs = DataInputs & With<FrontierOptions, MapSources>
export type OutputInputs = With<OutputOptions, StyleSources>
export type SolveInputs = MapInputs & OutputInputs

export const isOpen = (input: ProjectInput): input is Project => typeof input === 'object' && 'periods' in input

export const opened = async (input: ProjectInput): Promise<Project> => (isOpen(input) ? input : readProject(input))

export const describeInput = (input: ProjectInput): string => (isOpen(input) ? 'The project' : nameOf(input))
