type Result<Returned> = 0 extends 1 & Returned ? Returned : Awaited<Returned>

/** Leaves out what the language or the library adds, which is not called through the proxy. */
type Members<Proxy> = {
  readonly [Key in keyof Proxy]: Key extends symbol | 'then' | '~original'
    ? Proxy[Key]
    : Sync<Proxy[Key]>
}

/** A proxy whose calls give their results, and not promises of them. */
export type Sync<Proxy> = 0 extends 1 & Proxy
  ? Proxy
  : Proxy extends (...args: infer Args) => infer Returned
    ? ((...args: Args) => Result<Returned>) & Members<Proxy>
    : Proxy extends new (
          ...args: infer Args
        ) => infer Returned
      ? (new (...args: Args) => Result<Returned>) & Members<Proxy>
      : Members<Proxy>
