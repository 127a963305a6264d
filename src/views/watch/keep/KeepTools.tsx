import { Download, Share2 } from 'lucide-react';
import { type ComponentType, lazy, type ReactElement, Suspense, useEffect } from 'react';
import { Button } from '../../../components/Button.tsx';
import { Menu } from '../../../components/Menu.tsx';
import { notify } from '../../../state/notices.ts';
import { showKeepDialog, useKeepDialog } from './keep-dialog.ts';
import './keep-tools.css';

/** Code that fails to arrive must not take the header, and the run under it, off the page. */
function unloaded<Props>(): { default: ComponentType<Props> } {
  notify({
    topic: 'export',
    tone: 'error',
    text: 'Export and Share could not be loaded. Check the connection, then reload.',
    action: { label: 'Reload', run: () => location.reload() },
  });
  return { default: () => null };
}

function later<Props>(load: () => Promise<{ default: ComponentType<Props> }>): ComponentType<Props> {
  return lazy(() => load().catch(unloaded<Props>)) as ComponentType<Props>;
}

const ExportItems = later(() => import('./ExportItems.tsx'));
const KeepDialogs = later(() => import('./KeepDialogs.tsx'));

/** The ways out of Watch. Only the two buttons are in the first load. */
export function KeepTools(): ReactElement {
  const dialog = useKeepDialog();
  useEffect(() => () => showKeepDialog(null), []);
  return (
    <>
      <Menu
        trigger={
          <Button icon={Download} label="Export" className="keep-tool">
            <span>Export</span>
          </Button>
        }
      >
        <Suspense fallback={<p className="menu-label">Loading…</p>}>
          <ExportItems onChoose={showKeepDialog} />
        </Suspense>
      </Menu>
      <Button icon={Share2} label="Share" className="keep-tool" onClick={() => showKeepDialog('share')}>
        <span>Share</span>
      </Button>
      <Suspense>
        {dialog && <KeepDialogs key={dialog} dialog={dialog} onClose={() => showKeepDialog(null)} />}
      </Suspense>
    </>
  );
}
