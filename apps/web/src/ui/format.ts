const dates = new Intl.DateTimeFormat('en', { dateStyle: 'medium' });
const counts = new Intl.NumberFormat('en');

export const formatDate = (time: string): string => dates.format(new Date(time));

export const formatCount = (count: number): string => counts.format(count);

export const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
