import type { Remote } from '@taskwire/core'
import type { UnknownApi } from '@taskwire/core/internal'

type Gathered<Member> = Member extends (...args: infer Args) => PromiseLike<infer Result>
  ? (...args: Args) => Promise<Result[]>
  : (Member extends PromiseLike<infer Value> ? PromiseLike<Value[]> : unknown) & {
      readonly [Key in Exclude<keyof Member, 'then'>]: Gathered<Member[Key]>
    }

/** The proxy that calls every worker: each result becomes an array of them. */
export type RemoteAll<Api> = 0 extends 1 & Api ? UnknownApi : Gathered<Remote<Api>>

/** What a call on `each` gives: await it for an array, or loop over it. */
type Results<Result> = Promise<Result[]> & AsyncIterable<Result>

type Outcome<Result, Settled> = Settled extends true ? PromiseSettledResult<Result> : Result

type ForEach<Member, Item, Settled> = 0 extends 1 & Member
  ? UnknownApi
  : Member extends (...args: infer Args) => PromiseLike<infer Result>
    ? Args extends []
      ? () => Results<Outcome<Result, Settled>>
      : ((...args: Args) => void) extends (first: infer First, ...rest: infer Rest) => void
        ? [Item] extends [Args[0] | First]
          ? (...rest: Rest) => Results<Outcome<Result, Settled>>
          : { 'the items do not fit its first parameter': First }
        : never
    : { readonly [Key in Exclude<keyof Member, 'then'>]: ForEach<Member[Key], Item, Settled> }

/** The proxy of `each`: a method runs for every item, which is its first argument. */
export type RemoteEach<Api, Item, Settled extends boolean = false> = 0 extends 1 & Api
  ? UnknownApi
  : ForEach<Remote<Api>, Item, Settled>
