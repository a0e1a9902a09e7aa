interface Policy {
  createScriptURL(url: string): unknown
}

interface Factory {
  createPolicy(name: string, rules: Policy): Policy
}

let policy: Policy | undefined

/**
 * Vouches for the URL of a script, as a page that requires Trusted Types wants. It is only for
 * taskwire's own scripts and for the source that the program gave.
 */
export const vouchFor = (url: string | URL): string => {
  const { trustedTypes } = globalThis as { trustedTypes?: Factory }
  try {
    policy ??= trustedTypes?.createPolicy('taskwire', { createScriptURL: String })
  } catch {
    // The page does not allow the name. Its default policy, if it has one, decides.
  }
  return (policy?.createScriptURL(url as string) ?? url) as string
}
