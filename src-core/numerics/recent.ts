/** Keeps the values that were asked for last. A key must hold everything that its value depends on. */
export class Recent<Value extends object> {
  private readonly kept = new Map<string, Value>();
  private readonly most: number;

  constructor(most: number) {
    this.most = most;
  }

  get(key: string, make: () => Value): Value {
    const value = this.kept.get(key) ?? make();
    this.kept.delete(key);
    this.kept.set(key, value);
    for (const old of [...this.kept.keys()].slice(0, -this.most)) this.kept.delete(old);
    return value;
  }
}

/** What `store` has for `owner`, made if it has none. */
export function keptFor<Owner extends object, Value>(
  store: WeakMap<Owner, Value>,
  owner: Owner,
  make: () => Value,
): Value {
  if (!store.has(owner)) store.set(owner, make());
  return store.get(owner) as Value;
}
