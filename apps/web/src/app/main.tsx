import '@/ui/theme.css';
import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { ErrorBoundary } from '@/ui/shell/error-boundary';
import { openDashboardPage } from './dashboard-page';

async function pickPage(): Promise<ReactNode> {
  if (import.meta.env.MODE === 'mock') {
    await (await import('@/mocks/start-in-browser')).startMocks();
  }

  if (/^\/(compare\/?)?$/.test(location.pathname)) {
    const { LabPage } = await import('@/lab/lab-page');
    return <LabPage />;
  }
  if (/^\/scorecard\/?$/.test(location.pathname)) {
    const { ScorecardPage } = await import('@/lab/scorecard/scorecard-page');
    return <ScorecardPage />;
  }
  return openDashboardPage();
}

function render(page: ReactNode): void {
  // index.html has this element.
  createRoot(document.getElementById('root')!).render(
    <StrictMode>
      <ErrorBoundary onRestart={() => location.reload()}>{page}</ErrorBoundary>
    </StrictMode>,
  );
}

/** Hands a failure to download the page's code to the error boundary. */
function Rethrow({ error }: { error: unknown }): never {
  throw error;
}

pickPage().then(render, (error: unknown) => render(<Rethrow error={error} />));
