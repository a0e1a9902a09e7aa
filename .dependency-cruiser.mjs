// The layers of docs/architecture.md. Imports go down only, those of types too.

const KERNEL = '^packages/core/src/kernel/'
const TRANSPORTS = '^packages/(core/src/transports|node-endpoint|web-endpoint|transfer)/'
const FEATURES = '^packages/(core/src/features|events|lite|otel)/'
const WORKERS = '^packages/(worker|comlink|sync|tabs)/'
const POOLS = '^packages/(cluster|bullmq)/'

const LAYERS = { KERNEL, TRANSPORTS, FEATURES, WORKERS, POOLS }

const forbid = (name, from, to) => ({ name, severity: 'error', from, to })

export default {
  forbidden: [
    forbid('no-circles', {}, { circular: true }),
    forbid('all-resolve', {}, { couldNotResolve: true }),
    ...Object.entries(LAYERS)
      .slice(0, -1)
      .map(([name, path], index) =>
        forbid(
          `nothing-above-${name.toLowerCase()}`,
          { path },
          { path: Object.values(LAYERS).slice(index + 1) },
        ),
      ),
    // Its entries lead to every layer in it.
    forbid(
      'core-not-through-its-entries',
      { path: '^packages/core/src/.+/' },
      { path: '^packages/core/src/[^/]+$' },
    ),
    forbid(
      'transports-know-no-calls',
      { path: '^packages/core/src/transports/' },
      { path: `${KERNEL}(call|callee|caller|task|proxy|session)[.]ts$` },
    ),
    forbid(
      'endpoints-know-no-sessions',
      { path: '^packages/(node|web)-endpoint/' },
      { path: '^packages/core/src/internal[.]ts$' },
    ),
    forbid(
      'features-stand-apart',
      { path: '^packages/core/src/features/([^/]+)/', pathNot: '/streams/' },
      { path: '^packages/core/src/features/', pathNot: '^packages/core/src/features/$1/' },
    ),
    forbid(
      'streams-use-only-references',
      { path: '^packages/core/src/features/streams/' },
      { path: '^packages/core/src/features/(?!streams/|references/)' },
    ),
  ],
  options: {
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
}
