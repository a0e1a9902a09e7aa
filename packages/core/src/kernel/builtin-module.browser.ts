/** As a constant, it lets the build leave out all code that needs one of Node's modules. */
export const builtinModule = <Module>(_name: string): Module | undefined => undefined
