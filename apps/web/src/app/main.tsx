import '@/ui/theme.css';
import { StrictMode, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { addressOf, IS_STATIC_SITE } from '@/dashboard/addresses';
import { Message } from '@/ui/controls/message';
import { ErrorBoundary } from '@/ui/shell/error-boundary';
import { openDashboardPage } from './dashboard-page';
import { pageAt } from './page-at';

const PAGES = {
  home: () => import('@/lab/home/home-page').then(({ HomePage }) => <HomePage />),
  lab: () => import('@/lab/lab-page').then(({ LabPage }) => <LabPage />),
  tour: () => import('@/lab/tour/tour-page').then(({ TourPage }) => <TourPage />),
  scorecard: () =>
    import('@/lab/scorecard/scorecard-page').then(({ ScorecardPage }) => <ScorecardPage />),
  dashboard: openDashboardPage,
};

async function openPage(): Promise<ReactNode> {
  // Written out, so that other builds leave MSW out.
  if (import.meta.env.MODE === 'mock') {
    // Without its service worker, MSW mocks requests but not the change feed.
    if (!isSecureContext) {
      return (
        <Message title="Open this over HTTPS, or on localhost">
          The mock server needs one or the other.
        </Message>
      );
    }
    await (await import('@/mocks/start-in-browser')).startMocks();
  }
  return PAGES[pageAt(addressOf(location.href))]();
}

// A link there changes only the #. A dashboard follows that by itself, and the other pages do not.
if (IS_STATIC_SITE) {
  addEventListener('hashchange', ({ oldURL, newURL }) => {
    if ([oldURL, newURL].some((url) => pageAt(addressOf(url)) !== 'dashboard')) location.reload();
  });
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

openPage().then(render, (error: unknown) => render(<Rethrow error={error} />));
