import type { ReactElement } from 'react';
import { PlayerContext } from '../../components/player-context.ts';
import { RunMap } from '../../components/RunMap.tsx';
import type { MapView, Margins } from '../../draw/map-view.ts';
import type { Player } from '../../state/run/player.ts';
import { useMargins } from './use-margins.ts';

interface StuckMapProps {
  player: Player;
  label?: string;
  description: string;
  margins?: Margins;
  overlay?(view: MapView): void;
}

/** A colony on the capitals. A click selects nothing, since the step decides which edge is followed. */
export function StuckMap({ player, ...rest }: StuckMapProps): ReactElement {
  return (
    <PlayerContext value={player}>
      <RunMap margins={useMargins()} {...rest} selectable={false} />
    </PlayerContext>
  );
}
