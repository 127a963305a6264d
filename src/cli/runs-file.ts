import { isUtf8 } from 'node:buffer';
import { appendFileSync, createReadStream, statSync, truncateSync } from 'node:fs';
import { type RunRecord, readRecord, writeRecord } from '../experiments/record.ts';
import { counted } from '../formats/refusal.ts';
import { InputError } from '../tsp/input-error.ts';
import { fileError } from './files.ts';

interface RunsFile {
  records: RunRecord[];
  notes: string[];
  /** What follows the last line break: nothing, unless the writer was killed. */
  tail: Buffer;
}

const NEWLINE = 0x0a;
const RETURN = 0x0d;
const RECORD_OPENING = '{"version":';

/** A power cut can leave zeros where the text should have been. */
function isCutRecord(bytes: Buffer): boolean {
  const opening = bytes.toString('utf8', 0, RECORD_OPENING.length).split('\0')[0];
  return RECORD_OPENING.startsWith(opening);
}

/** `-` is standard input. Read in pieces, since a large study outgrows a string. */
export async function readRuns(path: string): Promise<RunsFile> {
  const records: RunRecord[] = [];
  const damaged: number[] = [];
  let lineNumber = 0;
  let foreign = false;
  const take = (bytes: Buffer): void => {
    lineNumber++;
    const line = bytes.toString().trim();
    if (!line) return;
    // Joining files with `cat` runs a cut line into the whole one after it.
    const record = readRecord(line) ?? readRecord(line.slice(Math.max(0, line.lastIndexOf(RECORD_OPENING))));
    if (record && !isUtf8(bytes) && record.name.includes('\uFFFD')) {
      throw new InputError(
        `${path}: line ${lineNumber} is not in UTF-8, so its name cannot be read. Save the file as UTF-8.`,
      );
    }
    if (record) records.push({ ...record, tour: [] });
    else damaged.push(lineNumber);
    foreign ||= !record && !isCutRecord(bytes);
  };

  let pieces: Buffer[] = [];
  let before = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      let start = 0;
      for (let end = 0; end < chunk.length; end++) {
        const endsCrLf = chunk[end] === NEWLINE && before === RETURN;
        before = chunk[end];
        if (before !== NEWLINE && before !== RETURN) continue;
        if (!endsCrLf) take(Buffer.concat([...pieces, chunk.subarray(start, end)]));
        pieces = [];
        start = end + 1;
      }
      pieces.push(chunk.subarray(start));
    }
  } catch (error) {
    throw fileError(error, 'read', path);
  }
  const tail = Buffer.concat(pieces);
  take(tail);
  if (foreign && records.length === 0) {
    throw new InputError(`${path} is not a file of runs from "antsee experiment". Name another file.`);
  }
  const where = `${damaged.slice(0, 5).join(', ')}${damaged.length > 5 ? ', …' : ''}`;
  const note = `${path}: left out ${counted(damaged.length, 'line')} with no whole run (line ${where}).`;
  return { records, notes: damaged.length > 0 ? [note] : [], tail };
}

function writing(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw fileError(error, 'write', path);
  }
}

/** One write a run, so that a kill can damage only the last line. */
export function appendRun(path: string, record: RunRecord): void {
  writing(path, () => appendFileSync(path, writeRecord(record)));
}

/** Makes the file ready for more lines, before any run is spent on it, and gives the runs that it has. */
export async function resumeRuns(path: string): Promise<Pick<RunsFile, 'records' | 'notes'>> {
  writing(path, () => appendFileSync(path, ''));
  if (!statSync(path).isFile()) return { records: [], notes: [] };
  const { records, notes, tail } = await readRuns(path);
  if (tail.length > 0) {
    const cutShort = isCutRecord(tail) && !readRecord(tail.toString());
    writing(path, () =>
      cutShort ? truncateSync(path, statSync(path).size - tail.length) : appendFileSync(path, '\n'),
    );
  }
  return { records, notes };
}
