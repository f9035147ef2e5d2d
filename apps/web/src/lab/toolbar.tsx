import type { ReactNode } from 'react';
import { hrefOf } from '@/dashboard/addresses';
import { capitalize } from '@/ui/format';
import { Brand } from '@/ui/shell/brand';
import styles from './lab.module.css';
import { isGoodNetwork } from './network/presets';
import { TOOLS, writeSetup, type ChangeSetup, type Setup } from './setup';
import { CopyButton } from './source/copy-button';
import { Switch } from './switch';

interface ToolbarProps {
  setup: Setup;
  onChange: ChangeSetup;
  onReset: () => void;
}

export function Toolbar({ setup, onChange, onReset }: ToolbarProps): ReactNode {
  return (
    <header className={styles.toolbar}>
      <h1>
        <Brand />
      </h1>
      <div className={styles.tools}>
        {TOOLS.map((tool) => (
          <button
            key={tool}
            type="button"
            className="quiet"
            aria-expanded={setup.tool === tool}
            onClick={() => onChange({ tool: setup.tool === tool ? undefined : tool })}
          >
            {capitalize(tool)}
            {tool === 'network' && !isGoodNetwork(setup) && (
              <span className={styles.badge}>bad</span>
            )}
          </button>
        ))}
        <button
          type="button"
          className="quiet"
          aria-expanded={setup.inspector === 'on'}
          onClick={() => onChange({ inspector: setup.inspector === 'on' ? 'off' : 'on' })}
        >
          Inspector
        </button>
        <a className="button quiet" href={hrefOf('/tour')}>
          Tour
        </a>
        <a className="button quiet" href={hrefOf('/scorecard')}>
          Scorecard
        </a>
      </div>
      <Switch
        label="Linked input"
        value={setup.scenario ? 'off' : setup.linked}
        disabled={setup.scenario !== undefined}
        onChange={(linked) => onChange({ linked })}
      />
      <CopyButton
        what="link"
        text={new URL(hrefOf(`/compare${writeSetup(setup)}`), location.href).href}
      >
        Copy link
      </CopyButton>
      <button type="button" onClick={onReset}>
        Reset
      </button>
    </header>
  );
}
