import { type ReactElement, useEffect } from 'react';
import { ErrorBoundary } from '../../components/ErrorBoundary.tsx';
import { PlayerContext } from '../../components/player-context.ts';
import { RunChart } from '../../components/RunChart.tsx';
import { useKeys } from '../../components/use-keys.ts';
import { followWatchLink, keepAddressCurrent } from '../../state/links/watch-link.ts';
import { useRoute } from '../../state/route.ts';
import { watchPlayer } from '../../state/watch.ts';
import { usePanels } from './panels.ts';
import { Sidebar } from './Sidebar.tsx';
import { Transport } from './Transport.tsx';
import { WatchMap } from './WatchMap.tsx';
import { WATCH_KEYS } from './watch-keys.ts';
import './watch.css';

export function WatchView(): ReactElement {
  const params = useRoute((route) => route.params);
  const shows = usePanels();
  useKeys(WATCH_KEYS);
  useEffect(() => {
    followWatchLink(params);
    return keepAddressCurrent();
  }, [params]);
  // A colony out of sight would take a core from the view that replaces it.
  useEffect(() => () => watchPlayer.pause(), []);

  return (
    <PlayerContext value={watchPlayer}>
      <div className={params.has('embed') ? 'watch embedded' : 'watch'}>
        <h1 className="unseen">Watch the colony</h1>
        <div className="watch-main">
          {shows('map') && <WatchMap />}
          {shows('controls') && <Transport />}
          {shows('chart') && (
            <div className="chart-frame">
              <ErrorBoundary what="The chart">
                <RunChart />
              </ErrorBoundary>
            </div>
          )}
        </div>
        <Sidebar />
      </div>
    </PlayerContext>
  );
}
