export interface Env {
  readonly DB: D1Database;
  readonly ASSETS: Fetcher;
  readonly READ_LIMIT: RateLimit;
  readonly WRITE_LIMIT: RateLimit;
  readonly SEARCH_LIMIT: RateLimit;
  readonly HEAVY_LIMIT: RateLimit;
  /** `off` lifts the rate limits. */
  readonly RATE_LIMIT?: string;
}

export interface AppEnv {
  readonly Bindings: Env;
}
