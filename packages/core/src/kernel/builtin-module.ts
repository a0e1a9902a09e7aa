type Host = { process?: { getBuiltinModule?(name: string): unknown } }

/** One of Node's modules, where there are such, without an import that a bundler would follow. */
export const builtinModule = <Module>(name: string): Module | undefined =>
  (globalThis as Host).process?.getBuiltinModule?.(name) as Module | undefined
