import { useState, type ReactNode } from 'react';

interface CopyButtonProps {
  what: string;
  text: string;
  children?: ReactNode;
}

/** Plain HTTP has no clipboard API outside localhost, but the old command still works there. */
function copyByCommand(text: string): boolean {
  function fill(event: ClipboardEvent): void {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  }
  document.addEventListener('copy', fill, { once: true });
  // oxlint-disable-next-line typescript/no-deprecated -- see above
  return document.execCommand('copy');
}

export function CopyButton({ what, text, children = 'Copy' }: CopyButtonProps): ReactNode {
  const [outcome, setOutcome] = useState('');

  async function copy(): Promise<void> {
    const isCopied = isSecureContext
      ? await navigator.clipboard.writeText(text).then(
          () => true,
          () => copyByCommand(text),
        )
      : copyByCommand(text);
    setOutcome(isCopied ? 'Copied' : 'The browser refused. Select the text instead.');
  }

  return (
    <>
      <output className="muted">{outcome}</output>
      <button
        type="button"
        aria-label={`Copy ${what}`}
        onClick={() => void copy()}
        onBlur={() => setOutcome('')}
      >
        {children}
      </button>
    </>
  );
}
