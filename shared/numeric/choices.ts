// Each choice keeps the order of the items.

export const pairsOf = <Item>(items: readonly Item[]): [Item, Item][] =>
  items.flatMap((b, i) => items.slice(0, i).map((a): [Item, Item] => [a, b]));

export const triplesOf = <Item>(items: readonly Item[]): [Item, Item, Item][] =>
  items.flatMap((c, i) => pairsOf(items.slice(0, i)).map(([a, b]): [Item, Item, Item] => [a, b, c]));
