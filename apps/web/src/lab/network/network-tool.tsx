import { useState, useSyncExternalStore, type ReactNode } from 'react';
import { Choice } from '@/ui/controls/choice';
import lab from '../lab.module.css';
import { openPanesOf } from '../panes/pane';
import type { FreePanes } from '../panes/use-free-panes';
import { MAX_DELAY, MAX_SEED, type ChangeSetup, type Setup } from '../setup';
import { Switch } from '../switch';
import styles from './network-tool.module.css';
import { matchesPreset, PRESETS } from './presets';
import { MEDDLINGS } from './someone-else';

interface NetworkToolProps {
  setup: Setup;
  free: FreePanes;
  /** False while a scenario, which brings its own faults, has the panes. */
  isInUse: boolean;
  onChange: ChangeSetup;
}

const SLIDERS = [
  { name: 'latency', label: 'Latency', max: MAX_DELAY, unit: ' ms' },
  { name: 'jitter', label: 'Jitter', max: MAX_DELAY, unit: ' ms' },
  { name: 'reorder', label: 'Reordered', max: 100, unit: '%' },
  { name: 'fail', label: 'Failed', max: 100, unit: '%' },
  { name: 'lose', label: 'Lost answers', max: 100, unit: '%' },
] as const;

export function NetworkTool({
  setup,
  free: { slots, holds },
  isInUse,
  onChange,
}: NetworkToolProps): ReactNode {
  const held = useSyncExternalStore(holds.subscribe, holds.list);
  const [report, setReport] = useState('');

  async function meddle(act: (typeof MEDDLINGS)[string]): Promise<void> {
    const reports = openPanesOf(slots).map(({ driver }) =>
      act(driver).catch((error: Error) => error.message),
    );
    setReport([...new Set(await Promise.all(reports))].join(' '));
  }

  return (
    <section className="card" aria-label="Network">
      <fieldset className={lab.tool} disabled={!isInUse}>
        {!isInUse && (
          <p className="muted">A scenario brings its own faults. Close it to use these.</p>
        )}
        <div className={lab.row}>
          <h2>Conditions</h2>
          {Object.entries(PRESETS).map(([name, preset]) => (
            <button
              key={name}
              type="button"
              className={matchesPreset(setup, preset) ? 'primary' : undefined}
              aria-pressed={matchesPreset(setup, preset)}
              onClick={() => onChange(preset)}
            >
              {name}
            </button>
          ))}
          <Switch
            label="Offline"
            value={setup.offline}
            onChange={(offline) => onChange({ offline })}
          />
          <label className={lab.switch}>
            Change feed
            <Choice
              options={['working', 'muted', 'down'] as const}
              value={setup.feed}
              onChange={(feed) => feed && onChange({ feed })}
            />
          </label>
          <label className={lab.switch}>
            Seed
            <input
              className={styles.seed}
              inputMode="numeric"
              maxLength={`${MAX_SEED}`.length}
              value={setup.seed}
              onChange={({ target }) => onChange({ seed: Number(target.value.replace(/\D/g, '')) })}
            />
          </label>
        </div>
        <div className={styles.sliders}>
          {SLIDERS.map(({ name, label, max, unit }) => (
            <label key={name}>
              {label} <b>{`${setup[name]}${unit}`}</b>
              <input
                type="range"
                aria-label={label}
                max={max}
                step={max / 100}
                value={setup[name]}
                onChange={({ target }) => onChange({ [name]: target.valueAsNumber })}
              />
            </label>
          ))}
        </div>
        <div className={lab.row}>
          <h2>Someone else</h2>
          {Object.entries(MEDDLINGS).map(([name, act]) => (
            <button key={name} type="button" onClick={() => void meddle(act)}>
              {name}
            </button>
          ))}
          <output className="muted">{report}</output>
        </div>
        <div className={lab.row}>
          <h2>Hold by hand</h2>
          <Choice
            aria-label="Hold"
            options={['nothing', 'requests', 'answers'] as const}
            value={setup.hold}
            onChange={(hold) => hold && onChange({ hold })}
          />
          <button type="button" disabled={held.length === 0} onClick={holds.releaseAll}>
            Release all
          </button>
          {held.map(({ id, label, release }) => (
            <button
              key={id}
              type="button"
              className={styles.held}
              aria-label={`Release ${label}`}
              title={label}
              onClick={release}
            >
              <span className="truncate">{`▶ ${label}`}</span>
            </button>
          ))}
        </div>
      </fieldset>
    </section>
  );
}
