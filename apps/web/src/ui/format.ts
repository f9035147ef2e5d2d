const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });
const counts = new Intl.NumberFormat('en');
const money = new Intl.NumberFormat('en', { style: 'currency', currency: 'USD' });
const names = new Intl.Collator('en', { numeric: true });

export const formatMoney = (cents: number): string => money.format(cents / 100);

export const byName = <Item extends { name: string }>(items: Item[]): Item[] =>
  items.toSorted((a, b) => names.compare(a.name, b.name));

export const formatDate = (time: string): string => dates.format(new Date(time));

export const formatCount = (count: number): string => counts.format(count);

export const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
