export interface Env {
  readonly DB: D1Database;
}

export interface AppEnv {
  readonly Bindings: Env;
}
