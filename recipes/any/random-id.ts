/** A version 4 UUID. `crypto.randomUUID` is missing on plain HTTP outside localhost. */
export function randomId(): string {
  const random = crypto.getRandomValues(new Uint8Array(36));
  return 'xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx'.replace(/[xy]/g, (slot, index: number) => {
    const bits = random[index] ?? 0;
    return (slot === 'x' ? bits % 16 : 8 + (bits % 4)).toString(16);
  });
}
