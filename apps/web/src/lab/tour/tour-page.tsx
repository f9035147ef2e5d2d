import type { ReactNode } from 'react';
import { hrefOf } from '@/dashboard/addresses';
import { libraries, type Registration } from '@/dashboard/implementations';
import { capitalize } from '@/ui/format';
import { labUrl } from '../matrix/links';
import { PageFrame } from '../page-frame';
import { Code } from '../source/code';
import { CopyButton } from '../source/copy-button';
import { SideBySide, useColumns } from '../source/side-by-side';
import source from '../source/source.module.css';
import { cutsOf, excerptOf } from './excerpt';
import { STEPS, type Cut, type TourStep } from './steps';
import styles from './tour.module.css';
import { LEVELS, usePlace } from './use-place';

/** In rem. Excerpts are short, so three fit on a laptop. */
const COLUMN_WIDTH = 26;

/** An implementation that someone has added is left out until the steps have cuts for it. */
const toured = libraries.filter(({ hardened }) =>
  STEPS.every((step) => cutsOf(step, hardened.id).length > 0),
);

export function TourPage(): ReactNode {
  const [{ level, columns: ids = '' }, go] = usePlace();
  const libraryOf = (name: string) => toured.find((each) => each.name === name);
  const implementationOf = (name: string) => libraryOf(name)?.[level];
  const nameOf = (id: string) =>
    toured.find(({ members }) => members.some((each) => each.id === id))?.name ?? [];
  const columns = useColumns({
    names: toured.map(({ name }) => name),
    width: COLUMN_WIDTH,
    chosen: ids.split(',').flatMap(nameOf),
    onChoose: (names) => go({ columns: names.map((name) => libraryOf(name)?.hardened.id).join() }),
  });
  const panes = [...new Set([...columns.shown, ...toured.slice(0, 2).map(({ name }) => name)])]
    .slice(0, Math.max(2, columns.shown.length))
    .map((name) => implementationOf(name)?.id);

  return (
    <PageFrame isWide>
      <title>Tour · State Lab</title>
      <h1>How does this look in each?</h1>
      <p>
        Seven things that the dashboard does, cut from the code that is running. The textbook
        versions are as each library’s docs teach. The hardened ones add guards, and pass every
        race.
      </p>
      <div className={styles.bar}>
        <fieldset aria-label="Version">
          {LEVELS.map((each) => (
            <label key={each}>
              <input
                type="radio"
                name="level"
                checked={level === each}
                onChange={() => go({ level: each })}
              />
              {capitalize(each)}
            </label>
          ))}
        </fieldset>
        <a href={labUrl({ panes: panes.join() })}>Run them side by side</a>
      </div>
      {STEPS.map((step, index) => (
        <section
          key={step.id}
          id={step.id}
          className={`card ${styles.step}`}
          aria-label={step.title}
        >
          <h2>{`${index + 1}. ${step.title}`}</h2>
          <p>{step[level]}</p>
          {step.shared && (
            <div className={styles.shared}>
              {step.shared.map((cut) => (
                <Excerpt key={cut[0]} cut={cut} label={`Shared: ${cut[0]}`} />
              ))}
            </div>
          )}
          <SideBySide columns={columns} label={step.title}>
            {(name, heading) => {
              const implementation = implementationOf(name);
              return implementation && <Approach {...{ step, implementation, heading }} />;
            }}
          </SideBySide>
        </section>
      ))}
      <p>
        To start an app from one of them, run <code>npm run starter -- ../helpdesk</code>.
      </p>
    </PageFrame>
  );
}

interface ApproachProps {
  step: TourStep;
  implementation: Registration;
  heading: ReactNode;
}

function Approach({
  step,
  implementation: { id, name, colour },
  heading,
}: ApproachProps): ReactNode {
  return (
    <div className={source.column} style={{ '--accent': colour }}>
      <div className={source.heading}>
        {heading}
        <a
          href={hrefOf(`/${id}/${step.screen}`)}
          target="_blank"
          rel="noreferrer"
          aria-label={`Run it: ${name}, in a new tab`}
        >
          Run it
        </a>
      </div>
      {cutsOf(step, id).map((cut) => (
        <Excerpt
          key={cut[0]}
          cut={cut}
          folder={`implementations/${id}/`}
          label={`${id}/${cut[0]}`}
        />
      ))}
    </div>
  );
}

function Excerpt({ cut, folder, label }: { cut: Cut; folder?: string; label: string }): ReactNode {
  const text = excerptOf(cut, folder);
  return (
    <div className={styles.excerpt}>
      <div className={source.heading}>
        <code className="muted">{label}</code>
        <CopyButton what={label} text={text} />
      </div>
      <Code text={text} path={cut[0]} />
    </div>
  );
}
