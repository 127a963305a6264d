import { lengthWithUnit } from '../../../draw/numbers.ts';
import type { RunRecord } from '../../../experiments/record.ts';
import type { StudySubject } from '../../../state/lab/study.ts';
import { notify } from '../../../state/notices.ts';
import { openInWatch } from '../../../state/watch.ts';

export function replay(subjects: StudySubject[], { fingerprint, method, seed, length }: RunRecord): void {
  const subject = subjects.find((other) => other.fingerprint === fingerprint);
  if (!subject) return;
  const { problem, source, notes } = subject;
  openInWatch({ problem, source, notes, choices: { ...method, seed } });
  notify({
    topic: 'lab',
    tone: 'note',
    watchOnly: true,
    text: `This is seed ${seed} of your study. It ends at ${lengthWithUnit(length, problem)}; Max speed gets there soonest.`,
  });
}
