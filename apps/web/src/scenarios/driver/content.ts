import { isField } from './dom';

const LINES = 'tr, li, dl, p, output, h1, h2, [role=treeitem], [role=alert], a';

function wordsOf(node: Node): string {
  if (node instanceof HTMLSelectElement) return node.selectedOptions[0]?.text ?? '';
  if (node instanceof HTMLInputElement && node.type === 'radio') return node.checked ? '●' : '○';
  if (isField(node)) return node.value;
  if (!(node instanceof Element)) return node.textContent ?? '';
  // Text nodes side by side are one phrase, but elements are separate words.
  return [...node.childNodes]
    .map((child) => (child instanceof Element ? ` ${wordsOf(child)} ` : wordsOf(child)))
    .join('');
}

/** What a person would read off a dashboard, line by line, with the values of its fields. */
export function contentOf(element: Element): string[] {
  if (!element.matches(LINES) && !isField(element)) return [...element.children].flatMap(contentOf);
  const line = wordsOf(element).replace(/\s+/g, ' ').trim();
  return line ? [line] : [];
}
