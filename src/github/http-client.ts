// tsconfig.json gives this to @actions/core in place of @actions/http-client. Only its OIDC client makes requests, which the
// Action never calls. The real package and undici would be a third of the bundle, and add a tenth of a second to every start.

export class HttpClient {
  constructor() {
    throw new Error("The Action makes no HTTP requests.");
  }
}

export const BearerCredentialHandler = HttpClient;
