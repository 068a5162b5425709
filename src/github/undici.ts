// tsconfig.json gives this to @actions/core in place of undici. Only its OIDC client makes requests, which the Action
// never calls, and the real package would be a third of the bundle and add a tenth of a second to every start.

export class ProxyAgent {
  constructor() {
    throw new Error("The Action makes no HTTP requests.");
  }
}
