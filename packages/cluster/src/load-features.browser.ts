export type Features = typeof import('./features.js')

let loaded: Features | undefined

/** A bundler cannot drop the code behind a method, so a page that uses none of this would carry it. */
export const loadFeatures = (): Features | Promise<Features> =>
  loaded ??
  import('./features.js').then((features) => {
    loaded = features
    return features
  })
