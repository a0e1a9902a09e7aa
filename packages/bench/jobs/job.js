import { fileURLToPath } from 'node:url'

/** Each file of a job in this folder exports a function of its own name. */
export const jobNamed = (name, backend) => ({
  filename: fileURLToPath(new URL(`${name}.js`, import.meta.url)),
  name,
  backend,
})
