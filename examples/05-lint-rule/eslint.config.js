import formatted from './rule.cjs'

export default [
  { plugins: { prettier: { rules: { formatted } } }, rules: { 'prettier/formatted': 'error' } },
]
