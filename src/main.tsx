import '@fontsource-variable/inter/wght.css';
import './styles/base.css';
import './styles/controls.css';
import './styles/frame.css';
import { createRoot } from 'react-dom/client';
import { App } from './shell/App.tsx';
import { applyAppearance } from './state/appearance.ts';
import { notify } from './state/notices.ts';
import { watchForUpdates } from './state/updates.ts';

applyAppearance();
watchForUpdates((reload) =>
  notify({
    topic: 'update',
    tone: 'note',
    text: 'A new version of Antsee is ready.',
    action: { label: 'Reload', run: reload },
  }),
);
const root = document.getElementById('root');
if (root) createRoot(root).render(<App />);
