import '@/ui/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter } from 'react-router';
import { openBrowserEnvironment } from '@/app/browser-environment';
import { DashboardRouter } from '@/dashboard/dashboard-router';
import { appRoutes } from './app';

// `npm run dev:mock` needs no server. The check is written out, so that a build leaves MSW out.
if (import.meta.env.MODE === 'mock') await (await import('@/mocks/start-in-browser')).startMocks();

// The browser would restore the place before a list has loaded, so the shell does it.
history.scrollRestoration = 'manual';
const router = createBrowserRouter(appRoutes(openBrowserEnvironment()));

// index.html has this element.
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <DashboardRouter router={router} />
  </StrictMode>,
);
