// biome-ignore lint/suspicious/noExplicitAny: only `any` matches every parameter list
type AnyFunction = (...args: any[]) => unknown

/** The API of a worker whose type was not given: anything goes. */
// biome-ignore lint/suspicious/noExplicitAny: that is its meaning
export type UnknownApi = any

/** What `remote()` adds to a type. It exists in types only. */
export interface RemoteMark<Value> {
  readonly '~remote': Value
}

/** A proxy for an object on the other side. Sent back, it arrives as that object. */
export type RemoteObject<Value> = Members<Value> & Disposable & { readonly '~original': Value }

/** A function that lives on the other side. */
export type RemoteFunction<Fn extends AnyFunction> = Method<Fn> & Disposable

/** The type that a value has once it has crossed. */
export type Received<Value> = 0 extends 1 & Value
  ? Value
  : Value extends RemoteMark<infer Original>
    ? RemoteObject<Original>
    : Value extends { readonly '~original': infer Original }
      ? Original
      : Value extends AnyFunction
        ? RemoteFunction<Value>
        : Value extends AsyncGenerator<infer Item, infer Result>
          ? AsyncGenerator<Received<Item>, Received<Result>, undefined>
          : Value extends Map<infer Key, infer Item>
            ? Map<Received<Key>, Received<Item>>
            : Value extends Set<infer Item>
              ? Set<Received<Item>>
              : Value extends readonly [unknown, ...unknown[]] | Record<string, unknown>
                ? { [Key in keyof Value]: Received<Value[Key]> }
                : Value extends (infer Item)[]
                  ? Received<Item>[]
                  : Value

/** What may be passed where the other side expects `Value`. */
type Sendable<Value> = Value extends (...args: infer Args) => Promise<infer Result>
  ? (...args: Args) => Result | Promise<Result>
  : Value extends AnyFunction
    ? Value
    : Value extends object
      ? Value | { readonly '~original': Value }
      : Value

type Arguments<Args extends unknown[]> = { [Index in keyof Args]: Sendable<Args[Index]> }

/** The promise of a call. If the result can be looped over, so can the call. */
type Outcome<Result> = Promise<Received<Result>> &
  (0 extends 1 & Result
    ? unknown
    : [Result] extends [never]
      ? unknown
      : [Result] extends [AsyncIterable<infer Item>]
        ? AsyncIterable<Received<Item>>
        : unknown)

type Method<Fn> = Fn extends (...args: infer Args) => infer Result
  ? [Result] extends [never]
    ? (...args: Arguments<Args>) => Promise<never>
    : 0 extends 1 & Result
      ? (...args: Arguments<Args>) => Promise<Result>
      : // A signature that needs no change is kept as it is, with its generics and overloads.
        [Result] extends [Promise<unknown> & Outcome<Awaited<Result>>]
        ? Fn
        : (...args: Arguments<Args>) => Outcome<Awaited<Result>>
  : never

type Member<Value> = 0 extends 1 & Value
  ? Value
  : [Value] extends [AnyFunction]
    ? Method<Value>
    : [Value] extends [new (...args: infer Args) => infer Instance]
      ? (new (...args: Arguments<Args>) => Promise<RemoteObject<Instance>>) & Members<Value>
      : [NonNullable<Value>] extends [never]
        ? PromiseLike<Value>
        : [NonNullable<Value>] extends [AnyFunction]
          ? Method<NonNullable<Value>>
          : PromiseLike<Received<Awaited<Value>>> &
              ([NonNullable<Value>] extends [object] ? Members<NonNullable<Value>> : unknown)

type Members<Value> = {
  readonly [Key in keyof Value as Exclude<Key, symbol | 'prototype' | '~remote'>]-?: Member<
    Value[Key]
  >
}

/** The proxy for an API, such as `typeof import('./worker.js')`. */
export type Remote<Api> = 0 extends 1 & Api
  ? UnknownApi
  : Api extends Promise<infer Promised>
    ? Remote<Promised>
    : Api extends { default: Promise<infer Promised> }
      ? Members<Omit<Api, 'default'> & { default: Promised }> &
          (Promised extends object ? Members<Promised> : unknown)
      : Members<Api> &
          (Api extends { default: infer Default extends object } ? Members<Default> : unknown)
