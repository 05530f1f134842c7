/** The state of a view: a flat record, which is also the query of its link. */

export type State = Record<string, string | number | boolean>;

/** The values that a key may have, each with its label. */
export type Choices<Value extends string = string> = Readonly<Record<Value, string>>;

export interface Schema<S> {
  /** The worked example that the view opens on. */
  readonly initial: S;
  readonly choices?: { readonly [Key in keyof S]?: Choices<S[Key] & string> };
  /** What else changes with a change, unless the change itself says otherwise. */
  readonly follow?: (change: Partial<S>, before: S) => Partial<S>;
}

/** One value of a store, as a control sees it. */
export interface Binding<Value> {
  set(value: Value): void;
  /** Calls `listener` now and after each change of this value. */
  watch(listener: (value: Value) => void): void;
}

export class Store<S extends State> {
  readonly #schema: Schema<S>;
  readonly #listeners: ((state: S) => void)[] = [];
  #state: S;

  constructor(schema: Schema<S>) {
    this.#schema = schema;
    this.#state = schema.initial;
  }

  get state(): S {
    return this.#state;
  }

  set(change: Partial<S>): void {
    this.#become({ ...this.#state, ...this.#schema.follow?.(change, this.#state), ...change });
  }

  /** Becomes the worked example, but for these values. */
  reset(values: Partial<S>): void {
    this.#become({ ...this.#schema.initial, ...values });
  }

  /** Takes the state of a link. A value that is missing or makes no sense is that of the worked example. */
  load(query: URLSearchParams): void {
    const entries = Object.entries(this.#schema.initial).map(([key, initial]) => {
      const text = query.get(key);
      return [key, (text === null ? undefined : this.#read(key, text)) ?? initial];
    });
    this.#become(Object.fromEntries(entries) as S);
  }

  /** Calls `listener` now and after each change. */
  watch(listener: (state: S) => void): void {
    this.#listeners.push(listener);
    listener(this.#state);
  }

  bind<Key extends keyof S>(key: Key): Binding<S[Key]> {
    return {
      set: (value) => this.set({ [key]: value } as unknown as Partial<S>),
      watch: (listener) => {
        let last: S[Key] | undefined;
        this.watch((state) => {
          if (state[key] !== last) listener((last = state[key]));
        });
      },
    };
  }

  #read(key: string, text: string): State[string] | undefined {
    const { initial, choices } = this.#schema;
    if (typeof initial[key] === 'boolean') return text === 'true';
    if (typeof initial[key] === 'number') return /^-?\d{1,15}$/.test(text) ? Number(text) : undefined;
    const allowed = choices?.[key];
    return allowed === undefined || Object.hasOwn(allowed, text) ? text : undefined;
  }

  #become(state: S): void {
    this.#state = state;
    for (const listener of this.#listeners) listener(state);
  }
}
