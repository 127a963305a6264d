import { accessSync, constants, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { checkHasPlaces, tourAsCsv, tourAsGeoJson, tourAsTsplib } from '../formats/write.ts';
import { InputError } from '../tsp/input-error.ts';
import type { Problem, Tour } from '../tsp/problem.ts';
import { fileError } from './files.ts';

function writerFor(path: string, problem: Problem): (problem: Problem, tour: Tour) => string {
  if (!/\.(geo)?json$/i.test(path)) return /\.csv$/i.test(path) ? tourAsCsv : tourAsTsplib;
  checkHasPlaces(problem);
  return tourAsGeoJson;
}

/** Checks now that the tour can be saved, so that a long search is not wasted, and returns what saves it. */
export function prepareTourOutput(
  path: string,
  problem: Problem,
  inputPath: string | null,
): (tour: Tour) => void {
  const write = writerFor(path, problem);
  try {
    const [output, input] = [path, inputPath].map((file) =>
      file === null ? undefined : statSync(file, { throwIfNoEntry: false }),
    );
    if (output?.isDirectory() || /(^|[/\\])$/.test(path))
      throw new InputError(`--out needs a file's name, and "${path}" is none.`);
    if (output?.isFile() && output.ino === input?.ino && output.dev === input.dev) {
      throw new InputError(`--out would overwrite the problem, ${path}. Choose another name.`);
    }
    accessSync(output ? path : dirname(path), constants.W_OK);
  } catch (error) {
    throw fileError(error, 'write', path);
  }
  return (tour) => {
    try {
      writeFileSync(path, write(problem, tour));
    } catch (error) {
      throw fileError(error, 'write', path);
    }
  };
}
