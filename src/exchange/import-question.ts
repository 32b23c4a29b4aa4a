import type { Answer, Setting } from '../domain/contract/importing.ts';
import { InputError } from '../domain/model/input-error.ts';

/** The files can be read in more than one way, or not as chosen. `setting` is the choice that settles it. */
export class ImportQuestion extends InputError {
  readonly setting: Setting;
  /** The readings to choose from, where the question is between a few. */
  readonly answers?: Answer[];

  constructor(setting: Setting, place: string, cause: string, answers?: Answer[]) {
    super([{ place, cause }]);
    this.setting = setting;
    this.answers = answers;
  }
}
