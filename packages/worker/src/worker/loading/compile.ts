import * as vm from 'node:vm'

export const compile = (text: string, filename: string): vm.Script =>
  new vm.Script(text.replace(/^\uFEFF/, ''), {
    filename,
    importModuleDynamically: vm.constants?.USE_MAIN_CONTEXT_DEFAULT_LOADER,
  })
